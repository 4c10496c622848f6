import { frameOf } from '../anchor/frameOf.ts';
import { boxOf } from '../anchor/kinds/boxOf.ts';
import type { Place } from '../anchor/kinds/place.ts';
import { markOf } from './markOf.ts';
import { drawnParent, inWindow } from './nesting.ts';

/** Scrolls until the pin shows. In an element taller than the window, that takes more than showing the element. */
export function reveal(place: Place): void {
  if (markOf(place)?.pin) return;
  const { element } = place;
  element.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
  const share = (place.kind === 'element' && place.spot?.y) || 0;
  let scroller: Element | null = element;
  for (; scroller && !markOf(place)?.pin; scroller = drawnParent(scroller) ?? frameOf(scroller)) {
    const { top, bottom } = inWindow(element, boxOf(place));
    const port = inWindow(scroller);
    const middle = (Math.max(0, port.top) + Math.min(innerHeight, port.bottom)) / 2;
    scroller.scrollBy({ top: top + share * (bottom - top) - middle, behavior: 'instant' });
  }
}
