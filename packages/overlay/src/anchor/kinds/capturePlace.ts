import type { Target } from '@margo/core/shared';
import { capture } from '../capture.ts';
import { captureElement } from '../element/captureElement.ts';
import { captureText } from './captureText.ts';
import type { Place } from './place.ts';

/** Describes a pin of any kind: its element as `capture` does, and the keys of its kind. */
export function capturePlace(place: Place): Target {
  const target = capture(place.element);
  switch (place.kind) {
    case 'element':
      return { ...target, ...(place.spot && { spot: place.spot }) };
    case 'text': {
      const textAnchor = captureText(place.range);
      return { ...target, ...(textAnchor && { textAnchor }) };
    }
    case 'gap': {
      const { selector, text, role } = target;
      const second = captureElement(place.second);
      return { ...target, gapAnchor: { first: { selector, text, role }, second, axis: place.axis } };
    }
    case 'area':
      return { ...target, areaAnchor: place.area };
    case 'page': {
      const { url, viewport, colorScheme } = target;
      return { url, wholePage: true, selector: 'body', viewport, colorScheme };
    }
  }
}
