import { frameOf } from '../frameOf.ts';

export interface Box {
  /** The centre, from the page's top left corner, so that scrolling does not change it. */
  x: number;
  y: number;
  w: number;
  h: number;
}

export function boxOf(element: Element): Box {
  const { left, top, width, height } = element.getBoundingClientRect();
  const view = element.ownerDocument.defaultView;
  return {
    x: Math.round(left + width / 2 + (view?.scrollX ?? 0)),
    y: Math.round(top + height / 2 + (view?.scrollY ?? 0)),
    w: Math.round(width),
    h: Math.round(height),
  };
}

export function isRendered(element: Element): boolean {
  const view = element.ownerDocument.defaultView;
  const frame = frameOf(element);
  if (frame && !isRendered(frame)) return false;
  if (element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length) return true;
  // Such an element has no box of its own, yet its content shows.
  const parent = element.parentElement;
  return Boolean(parent && view?.getComputedStyle(element).display === 'contents' && isRendered(parent));
}
