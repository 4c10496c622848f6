import { frameOf } from '../anchor/frameOf.ts';
import type { Place } from '../anchor/kinds/place.ts';
import { markOf, PIN_SIZE } from './markOf.ts';
import { holderOf } from './nesting.ts';
import { covers } from './visibleBox.ts';

/** A background colour of less than a tenth's strength, and no image. */
const SEEN_THROUGH = /^rgba.* 0(\.0\d*)?\)none/;

/** Notes the sticky or fixed bar that lies over a pin's spot. It is a hit test, so not for every frame. */
export function findCover(place: Place): void {
  const { element } = place;
  covers.delete(element);
  const mark = markOf(place);
  // A hit test cannot tell whether what it passes through is above or below a bar.
  if (!mark?.pin || frameOf(element) || getComputedStyle(element).pointerEvents === 'none') return;
  const { box, pin, stance } = mark;
  const isWithin = stance === 'within';
  const x = isWithin ? pin.x : (box.left + box.right) / 2;
  const y = isWithin ? pin.y + PIN_SIZE : box.top + 1;
  for (const above of (element.getRootNode() as Document).elementsFromPoint(x, y)) {
    if (above.contains(element) || element.contains(above)) return;
    if (above.checkVisibility?.({ opacityProperty: true }) === false) continue;
    const holder = holderOf(above);
    const { backgroundColor, backgroundImage } = getComputedStyle(above);
    if (holder && holder !== holderOf(element) && !SEEN_THROUGH.test(backgroundColor + backgroundImage))
      covers.set(element, holder);
  }
}
