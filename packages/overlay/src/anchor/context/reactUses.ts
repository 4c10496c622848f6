import { REACT_USES_KEY } from '@margo/core/shared';

/** The parts of React's internal node that React 17 to 19 share in development. */
interface Fiber {
  memoizedProps?: object;
  alternate?: Fiber | null;
  _debugOwner?: Fiber | null;
}

type Uses = WeakMap<object, [stamp: string, renderedAt: number]>;

/** React keeps two copies of a node, and after a hot update only the later one has the right line. */
function latestStamp(uses: Uses, { memoizedProps, alternate }: Fiber): string | undefined {
  const [one, other] = [memoizedProps, alternate?.memoizedProps].map((props) => props && uses.get(props));
  return (one && other && other[1] > one[1] ? other : (one ?? other))?.[0];
}

/** The stamps of where the component that drew the element is used, where that user is, and so on. */
export function reactUses(element: Element): string[] {
  const uses: Uses | undefined = Reflect.get(
    element.ownerDocument.defaultView ?? {},
    Symbol.for(REACT_USES_KEY),
  );
  const key = uses && Object.keys(element).find((name) => name.startsWith('__reactFiber$'));
  if (!key) return [];
  const stamps: string[] = [];
  const fiber: Fiber | undefined = Reflect.get(element, key);
  for (let owner = fiber?._debugOwner; owner; owner = owner._debugOwner) {
    const stamp = latestStamp(uses, owner);
    if (stamp) stamps.push(stamp);
  }
  return stamps;
}
