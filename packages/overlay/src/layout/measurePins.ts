import { boxOf } from '../anchor/kinds/boxOf.ts';
import type { Pin } from '../components/pins.ts';
import type { Spot } from './groupPins.ts';
import { markOf } from './markOf.ts';
import { inWindow } from './nesting.ts';

export type Measured = Spot & { pin: Pin; isBelow: boolean };

/** The pins within this many pixels above or below the window. It reads one box of each. */
export function pinsWithin(pins: Iterable<Pin>, reach: number): Pin[] {
  const lowest = innerHeight + reach;
  return [...pins].filter(({ place }) => {
    const { top, bottom } = inWindow(place.element, boxOf(place));
    return place.kind === 'page' || (bottom >= -reach && top <= lowest);
  });
}

/** Where these pins belong. With a `reach`, also those that far out of the window. */
export function measurePins(pins: Pin[], reach = 0): Measured[] {
  return pins.flatMap((pin) => {
    const inSight = markOf(pin.place);
    const mark = inSight?.pin || !reach ? inSight : markOf(pin.place, reach);
    if (!mark?.pin) return [];
    const [x, y] = [Math.round(mark.pin.x), Math.round(mark.pin.y)];
    return { x, y, pin, owner: pin.place.element, isBelow: mark.stance === 'below' };
  });
}
