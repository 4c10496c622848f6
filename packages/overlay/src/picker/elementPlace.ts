import type { Place, Point } from '../anchor/kinds/place.ts';
import { inWindow } from '../layout/nesting.ts';

/** A thousandth of an element is about a pixel of the widest. */
function shareOf(position: number, start: number, end: number): number {
  return Math.round(((position - start) / (end - start)) * 1000) / 1000;
}

export function wholePage(): Place {
  return { kind: 'page', element: document.body };
}

/** A pick of an element, which keeps the pointer's spot if that is on it. The page's background is the page. */
export function elementPlace(element: Element, pointer?: Point): Place {
  if (element === document.body || element === document.documentElement) return wholePage();
  const { left, top, right, bottom } = inWindow(element);
  const spot = pointer && { x: shareOf(pointer.x, left, right), y: shareOf(pointer.y, top, bottom) };
  const isOnIt = spot && [spot.x, spot.y].every((share) => share >= 0 && share <= 1);
  return { kind: 'element', element, spot: isOnIt ? spot : undefined };
}
