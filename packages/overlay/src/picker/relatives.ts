import { frameOf } from '../anchor/frameOf.ts';
import { host } from '../host/host.ts';
import { drawnParent } from '../layout/nesting.ts';

function hasArea(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width > 0 && height > 0;
}

/** The nearest element around this one that can be seen, up to the body of margo's own document. */
export function parentOf(element: Element): Element | undefined {
  if (element === document.body) return undefined;
  const parent = element === element.ownerDocument.body ? frameOf(element) : drawnParent(element);
  if (!parent) return undefined;
  return hasArea(parent) || parent === document.body ? parent : parentOf(parent);
}

/** The elements directly in this one that can be seen, as the page is drawn. */
export function childrenOf(element: Element): Element[] {
  const slotted = (element as Partial<HTMLSlotElement>).assignedElements?.() ?? [];
  const holder = element.shadowRoot ?? (element as HTMLIFrameElement).contentDocument?.body ?? element;
  return (slotted.length ? slotted : [...holder.children])
    .filter((child) => child !== host)
    .flatMap((child) => (hasArea(child) ? [child] : childrenOf(child)));
}

/** The element itself, then all that is around it. */
export function ancestryOf(element: Element | undefined): Element[] {
  return element ? [element, ...ancestryOf(parentOf(element))] : [];
}

/**
 * Up widens the pick; down narrows it, towards `inner` if that is within; left and right go to its
 * neighbours, and past the last of them to its parent's.
 */
export function stepFrom(element: Element, key: string, inner: Element | undefined): Element | undefined {
  const parent = parentOf(element);
  if (key === 'ArrowUp') return parent;
  if (key === 'ArrowDown') {
    const ancestry = ancestryOf(inner);
    return ancestry[ancestry.indexOf(element) - 1] ?? childrenOf(element)[0];
  }
  const siblings = parent ? childrenOf(parent) : [];
  const neighbour = siblings[siblings.indexOf(element) + (key === 'ArrowLeft' ? -1 : 1)];
  return neighbour ?? (parent && stepFrom(parent, key, inner));
}
