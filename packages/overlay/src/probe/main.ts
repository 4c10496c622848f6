import type { Probe, Target } from '@margo/core/shared';
import { boxOf } from '../anchor/kinds/boxOf.ts';
import { capturePlace } from '../anchor/kinds/capturePlace.ts';
import { finerLocators } from '../anchor/kinds/finerLocators.ts';
import { locate } from '../anchor/kinds/locate.ts';
import type { Place } from '../anchor/kinds/place.ts';
import { inWindow } from '../layout/nesting.ts';
import { wordingOf } from '../suggest/textPieces.ts';
import { checkEdit } from './checkEdit.ts';

/** Enough to tell one element from another. */
const TEXT_LENGTH = 80;

function placeOf(target: Target): Place | undefined {
  return locate([target], document, finerLocators)[0]?.place;
}

const margoProbe: Probe = {
  find(pins) {
    const targets = pins.map(({ target }) => target);
    return locate(targets, document, finerLocators).map(({ state, confidence, element, place }, index) => ({
      state,
      confidence,
      text: place && place.kind !== 'page' ? wordingOf(place.element).slice(0, TEXT_LENGTH) : undefined,
      suggestion:
        element && place ? pins[index]?.suggestion?.map((edit) => checkEdit(element, edit)) : undefined,
    }));
  },

  recapture(target) {
    const place = placeOf(target);
    return place && capturePlace(place);
  },

  reveal(target) {
    const place = placeOf(target);
    if (!place) return undefined;
    if (place.kind === 'page') return { left: 0, top: 0, right: innerWidth, bottom: innerHeight };
    place.element.scrollIntoView({ block: 'center', inline: 'center', behavior: 'instant' });
    const { left, top, right, bottom } = inWindow(place.element, boxOf(place));
    return { left, top, right, bottom };
  },
};

Object.assign(window, { margoProbe });
