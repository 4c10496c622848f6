import type { Box } from '../anchor/kinds/boxOf.ts';
import type { Place, Point } from '../anchor/kinds/place.ts';
import { inWindow } from '../layout/nesting.ts';
import { overlap } from '../layout/visibleBox.ts';
import { hitAt } from './hitAt.ts';
import { ancestryOf } from './relatives.ts';

/** Where the area is probed for elements, as shares of its width and height. */
const PROBES = [0.15, 0.5, 0.85];

function sizeOf(box: Box | null): number {
  return box ? (box.right - box.left) * (box.bottom - box.top) : 0;
}

/** What the two boxes share, out of all that they cover. */
function fitOf(element: Element, area: Box): number {
  const box = inWindow(element);
  const shared = sizeOf(overlap(box, area));
  return shared / (sizeOf(box) + sizeOf(area) - shared) || 0;
}

/** A dragged area is tied to the element that it fits best, so that it goes where that goes. */
export function areaBetween(from: Point, to: Point): Place {
  const [left, top] = [Math.min(from.x, to.x), Math.min(from.y, to.y)];
  const [width, height] = [Math.abs(from.x - to.x), Math.abs(from.y - to.y)];
  const dragged = { left, top, right: left + width, bottom: top + height };
  const probed = PROBES.flatMap((x) =>
    PROBES.map((y) => hitAt({ x: left + x * width, y: top + y * height })),
  );
  const [best] = [...new Set(probed.flatMap((hit) => ancestryOf(hit?.element)))]
    .filter(({ localName }) => localName !== 'html')
    .map((element) => ({ element, fit: fitOf(element, dragged) }))
    .sort((a, b) => b.fit - a.fit);
  const element = best?.element ?? document.body;
  const own = element.getBoundingClientRect();
  const shown = inWindow(element, own);
  const inOwnPixels = (length: number): number =>
    Math.round(length * (own.width / (shown.right - shown.left) || 1));
  const area = {
    x: inOwnPixels(left - shown.left),
    y: inOwnPixels(top - shown.top),
    w: inOwnPixels(width),
    h: inOwnPixels(height),
    of: { w: Math.round(own.width), h: Math.round(own.height) },
  };
  return { kind: 'area', element, area };
}
