import type { Area, Axis, Place } from './place.ts';

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Neighbours that touch can overlap by a rounding error, or by a shared border. */
export const TOUCH_SLACK = 2;
/** Within this share, an element has been scaled as a picture is, and has not reflowed. */
const SAME_SHAPE = 0.05;

export function transposed({ left, top, right, bottom }: Box): Box {
  return { left: top, top: left, right: bottom, bottom: right };
}

function spaceBelow(a: Box, b: Box): Box | undefined {
  const [upper, lower] = a.top <= b.top ? [a, b] : [b, a];
  if (lower.top < upper.bottom - TOUCH_SLACK) return undefined;
  const shared = [Math.max(a.left, b.left), Math.min(a.right, b.right)];
  const bottom = Math.max(upper.bottom, lower.top);
  return { left: Math.min(...shared), right: Math.max(...shared), top: upper.bottom, bottom };
}

/** The space between two elements. A row that a narrow window has stacked has it along the other axis. */
export function gapBox(first: Element, second: Element, axis: Axis): Box | undefined {
  const [a, b] = [first.getBoundingClientRect(), second.getBoundingClientRect()];
  const vertical = spaceBelow(a, b);
  const turned = spaceBelow(transposed(a), transposed(b));
  const horizontal = turned && transposed(turned);
  return axis === 'horizontal' ? (horizontal ?? vertical) : (vertical ?? horizontal);
}

function areaBox({ left, top, width, height }: DOMRect, { x, y, w, h, of }: Area): Box {
  const scaleX = of.w > 0 ? width / of.w : 1;
  const stretchY = of.h > 0 ? height / of.h : 1;
  // A small area stays where it is when more content is added to the end of its element.
  const scaleY = h > of.h / 2 || Math.abs(stretchY / scaleX - 1) < SAME_SHAPE ? stretchY : 1;
  return {
    left: left + x * scaleX,
    top: top + y * scaleY,
    right: left + (x + w) * scaleX,
    bottom: top + (y + h) * scaleY,
  };
}

/** Where a place is now, in the viewport of its own document. */
export function boxOf(place: Place): Box {
  if (place.kind === 'text') return place.range.getBoundingClientRect();
  const box = place.element.getBoundingClientRect();
  if (place.kind === 'gap') return gapBox(place.element, place.second, place.axis) ?? box;
  return place.kind === 'area' ? areaBox(box, place.area) : box;
}
