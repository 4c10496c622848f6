import type { Target } from '@margo/core/shared';
import { elementsWithRole, type Root } from './lookalikes.ts';

/** Forgives a line or two of new text above the element, but not a different layout. */
const MAX_DRIFT = 48;

type Point = NonNullable<Target['coords']>;

/** Measured from the page's top left corner, so that scrolling does not change it. */
export function centreOf(element: Element): Point {
  const box = element.getBoundingClientRect();
  const view = element.ownerDocument.defaultView;
  return {
    x: Math.round(box.left + box.width / 2 + (view?.scrollX ?? 0)),
    y: Math.round(box.top + box.height / 2 + (view?.scrollY ?? 0)),
  };
}

export function isRendered(element: Element): boolean {
  return element.checkVisibility?.({ visibilityProperty: true }) ?? element.getClientRects().length > 0;
}

function distance(element: Element, point: Point): number {
  const centre = centreOf(element);
  return Math.hypot(centre.x - point.x, centre.y - point.y);
}

export function nearest(elements: Element[], point: Point | undefined): Element | undefined {
  if (!point) return elements[0];
  const measured = elements.map((element) => ({ element, away: distance(element, point) }));
  return measured.sort((a, b) => a.away - b.away)[0]?.element;
}

function isAround(element: Element, point: Point): boolean {
  const { width, height } = element.getBoundingClientRect();
  const centre = centreOf(element);
  return (
    Math.abs(centre.x - point.x) <= width / 2 + MAX_DRIFT &&
    Math.abs(centre.y - point.y) <= height / 2 + MAX_DRIFT
  );
}

/** The element of the target's kind that now stands where the target stood. */
export function findByPosition({ coords, role }: Target, root: Root): Element | undefined {
  if (!coords) return undefined;
  const around = elementsWithRole(root, role).filter(
    (element) => isRendered(element) && isAround(element, coords),
  );
  return nearest(around, coords);
}
