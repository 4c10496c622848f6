import type { CheckedEdit, Suggestion } from '@margo/core/shared';
import { wordingOf } from '../suggest/textPieces.ts';

function collapsed(text: string): string {
  return text.replace(/\s+/g, ' ').trim();
}

/** A value is in effect if setting it changes nothing, however either is spelled: `#f00` and `red`, `1rem` and `16px`. */
function checkStyle(
  element: HTMLElement,
  property: string,
  value: string,
): [actual: string, isInEffect: boolean] {
  const read = (): string => getComputedStyle(element).getPropertyValue(property);
  const ownStyle = element.style.cssText;
  element.style.setProperty('transition', 'none', 'important');
  const actual = read();
  element.style.setProperty(property, value, 'important');
  const wanted = read();
  element.style.setProperty(property, actual, 'important');
  // Read once more, or the way back would start a transition.
  read();
  element.style.cssText = ownStyle;
  return [actual, CSS.supports(property, value) && actual === wanted];
}

export function checkEdit(element: Element, edit: Suggestion[number]): CheckedEdit {
  const wording = collapsed(wordingOf(element));
  const [actual, isInEffect] =
    edit.property === 'text'
      ? [wording, wording === collapsed(edit.after)]
      : checkStyle(element as HTMLElement, edit.property, edit.after);
  return { ...edit, actual, isInEffect };
}
