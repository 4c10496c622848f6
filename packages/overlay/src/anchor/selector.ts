import type { Root } from './lookalikes.ts';

/** Attributes that an author sets in order to name one element. */
export const NAMING_ATTRIBUTES = ['data-testid', 'data-test', 'data-cy', 'data-qa', 'name'];

const ENDS_IN_A_NAME = new RegExp(`(#[\\w-]+|\\[(${NAMING_ATTRIBUTES.join('|')})=[^\\]]+\\])$`);

/** A malformed selector is a missing signal, not an error. */
export function selectAll(root: Root, selector: string | undefined): Element[] {
  try {
    return selector ? [...root.querySelectorAll(selector)] : [];
  } catch {
    return [];
  }
}

/** Such a selector passes to a neighbour when rows are sorted, added or removed. */
export function countsSiblings(selector: string): boolean {
  return /:(nth|first|last)-/.test(selector);
}

/** Whether the selector gives the element's own name, which outlives a change of wording. */
export function namesElement(selector: string): boolean {
  return !countsSiblings(selector) && ENDS_IN_A_NAME.test(selector);
}
