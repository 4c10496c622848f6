import type { Point } from '../anchor/kinds/place.ts';
import { host } from '../host/host.ts';
import { onPageChange } from '../host/onPageChange.ts';
import type { PageRoot } from '../host/pageRoots.ts';
import { visibleBox } from '../layout/visibleBox.ts';
import { keptShown } from './holdHover.ts';
import { holdStyle } from './holdStyle.ts';
import { hasContent, isOutOfFlow, isShown, paints } from './painting.ts';
import { ancestryOf, childrenOf } from './relatives.ts';

/** Larger than this, an empty element that lets clicks through is a tint over the content, not a dot or a badge. */
const MAX_ORNAMENT_SIZE = 64;
/** A drawing that lets clicks through and covers this much of the window is an effect, such as confetti or grain. */
const COVERING_SHARE = 0.9;

/** The elements that hit tests pass over, by root. Finding them reads every element's style. */
let untouchable = new WeakMap<PageRoot, Element[]>();

export function forgetUntouchable(): void {
  untouchable = new WeakMap();
}

onPageChange(forgetUntouchable);

function untouchableIn(root: PageRoot): Element[] {
  const found =
    untouchable.get(root) ??
    [...root.querySelectorAll('*')].filter((each) => getComputedStyle(each).pointerEvents === 'none');
  untouchable.set(root, found);
  return found;
}

function isAt(element: Element, { x, y }: Point): boolean {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return x >= left && x < right && y >= top && y < bottom;
}

function isWorthPicking(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  if (element.matches('canvas,svg,img') && width * height > COVERING_SHARE * innerWidth * innerHeight)
    return false;
  if (element.shadowRoot) return true;
  return (
    paints(element) &&
    (hasContent(element) || Math.min(width, height) <= MAX_ORNAMENT_SIZE || childrenOf(element).length > 0)
  );
}

/** All that is at a point, topmost first, whatever its `pointer-events`. */
function stackAt(point: Point, root: PageRoot): Element[] {
  const passedOver = untouchableIn(root).filter((each) => isAt(each, point));
  const unwanted = passedOver.filter((each) => !isWorthPicking(each));
  const undo = passedOver
    .filter((each) => !unwanted.includes(each))
    .map((each) => holdStyle(each, { pointerEvents: 'auto' }));
  const stack = root.elementsFromPoint(point.x, point.y);
  for (const takeBack of undo) takeBack();
  return stack.filter((each) => each !== host && !unwanted.includes(each));
}

/** A layer that only catches clicks: nothing of it is seen here, and it is empty or lies over other things. */
function isSeenThrough(element: Element, stack: Element[]): boolean {
  if (paints(element) || element.matches('html,body')) return false;
  if (!isShown(element)) return true;
  const hasChildren = childrenOf(element).length > 0;
  if (hasChildren && element.matches('button,a,[role=button]')) return false;
  if (!hasChildren && isOutOfFlow(element)) return true;
  const ancestry = ancestryOf(element);
  const beneath = stack.slice(stack.indexOf(element));
  const seen = beneath.findIndex(paints);
  return beneath
    .slice(0, seen < 0 ? undefined : seen + 1)
    .some((each) => !ancestry.includes(each) && !each.matches('html'));
}

/** No hit test reaches into what is inert, so there the boxes decide. */
function intoInert(element: Element, point: Point): Element {
  const inner = childrenOf(element)
    .reverse()
    .find((child) => child.closest('[inert]') && isShown(child) && isAt(child, point));
  return inner ? intoInert(inner, point) : element;
}

/** A tooltip that margo keeps showing, after its own style has become `display: none`, is inert too. */
function keptAt(point: Point, root: PageRoot, stack: Element[]): Element | undefined {
  const spot = { left: point.x, right: point.x, top: point.y, bottom: point.y };
  return [...keptShown.keys()]
    .filter((each) => each.getRootNode() === root && !stack.includes(each) && isAt(each, point))
    .find((each) => isWorthPicking(each) && visibleBox(each, spot));
}

/** The element of one root that a person sees at a point. */
export function seenAt(point: Point, root: PageRoot): Element | undefined {
  const stack = stackAt(point, root);
  const seen = keptAt(point, root, stack) ?? stack.find((each) => !isSeenThrough(each, stack));
  return seen && intoInert(seen, point);
}
