import { type Box, boxOf } from '../anchor/kinds/boxOf.ts';
import type { Place, Point } from '../anchor/kinds/place.ts';
import { layer } from '../host/host.ts';
import { inWindow } from './nesting.ts';
import { visibleBox } from './visibleBox.ts';

export const PIN_SIZE = 28;
/** At a corner only the pin's tip touches the element, so the pin hides none of it. */
const TIP_OVERLAP = 4;
/** A pin would hide too much of an element that is lower or narrower than this, so it stands on the edge. */
const ROOM_FOR_A_PIN = 64;
/** Keeps the outline of the whole page, and its pins, off the edges of the window and the toolbar. */
const PAGE_INSET = 8;

/** Where a place is drawn in margo's window. */
export interface Mark {
  box: Box;
  /** The pin's top left corner. There is none while the spot is scrolled out of sight. */
  pin: Point | null;
  /** The pin is within the box, or hangs below it, and does not stand on top. */
  stance?: 'within' | 'below';
}

function pageMark(): Mark {
  const { right = 0, top = 0, bottom = 0 } = layer.querySelector('.toolbar')?.getBoundingClientRect() ?? {};
  const [width, height] = [layer.clientWidth, layer.clientHeight];
  return {
    box: { left: PAGE_INSET, top: PAGE_INSET, right: width - PAGE_INSET, bottom: height - PAGE_INSET },
    pin: { x: right - PIN_SIZE, y: top > height / 2 ? top - PIN_SIZE - PAGE_INSET : bottom + PAGE_INSET },
    stance: 'within',
  };
}

function onEdge(box: Box, x: number, overlap: number, ceiling: number): Mark {
  const y = box.top - PIN_SIZE + overlap;
  if (y >= ceiling || box.bottom - box.top >= ROOM_FOR_A_PIN)
    return { box, pin: { x, y: Math.max(ceiling, y) } };
  return { box, pin: { x, y: box.bottom - overlap }, stance: 'below' };
}

function atSpot(box: Box, whole: Box, spot: Point, ceiling: number): Mark {
  const [width, height] = [whole.right - whole.left, whole.bottom - whole.top];
  const along = (share: number): number => Math.min(1, Math.max(0, share));
  const [x, y] = [whole.left + along(spot.x) * width, whole.top + along(spot.y) * height];
  if (height < ROOM_FOR_A_PIN) return onEdge(box, Math.min(box.right, Math.max(box.left, x)), 0, ceiling);
  const isInSight = y >= box.top && y <= box.bottom && x >= box.left && x <= box.right;
  const hangs = y < ceiling + PIN_SIZE;
  const pin = { x: width < ROOM_FOR_A_PIN ? box.right : x, y: hangs ? y : y - PIN_SIZE };
  return { box, pin: isInSight ? pin : null, stance: hangs ? 'below' : 'within' };
}

/** Null while none of the place is on screen, or within `reach` pixels above or below. It only reads the layout. */
export function markOf(place: Place | null | undefined, reach = 0): Mark | null {
  if (!place) return null;
  if (place.kind === 'page') return pageMark();
  const { element } = place;
  const whole = boxOf(place);
  const box = visibleBox(element, whole, place.kind === 'text', reach);
  if (!box) return null;
  if (place.kind === 'element' && place.spot)
    return atSpot(box, inWindow(element, whole), place.spot, -reach);
  if (place.kind !== 'text') return onEdge(box, box.right - TIP_OVERLAP, TIP_OVERLAP, -reach);
  const firstLine = inWindow(element, place.range.getClientRects()[0] ?? whole);
  return onEdge(box, Math.max(box.left, Math.min(box.right, firstLine.right) - TIP_OVERLAP), 0, -reach);
}
