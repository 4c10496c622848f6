import { isRendered } from './layout.ts';
import { memo } from './memo.ts';
import { type Entry, lineageOf } from './outline.ts';
import type { Survey } from './Survey.ts';
import { labelOf, textOf } from './traits.ts';
import type { View } from './types.ts';
import { clip } from './wording.ts';

/** Views that float above the page, and that often leave no trace in it once closed. */
export const POPUP = 'dialog,[role$=dialog],[role=menu],[role=listbox],[aria-modal=true],[popover],.modal';
const OPENER = '[role=tab],[aria-expanded],summary';

const popupsOf = memo((survey: Survey) => survey.select(POPUP));
export const openersOf = memo((survey: Survey) => survey.select(OPENER));

export function isOpen({ element, tag }: Entry): boolean {
  return element.matches(
    tag === 'summary' ? '[open]>*' : '[aria-selected=true],[aria-expanded=true],[role=tab].active',
  );
}

function headingIn(entry: Entry): Entry | undefined {
  if (/^h\d$/.test(entry.tag)) return entry;
  for (const child of entry.children) {
    const heading = headingIn(child);
    if (heading) return heading;
  }
  return undefined;
}

export function popupLabelOf(popup: Entry): string {
  const heading = headingIn(popup);
  return labelOf(popup) || (heading ? clip(textOf(heading)) : '');
}

/** "Inbox 3" and "Inbox 4" are one tab. */
function withoutCount(label = ''): string {
  return label.replace(/[\d\s()]+$/, '');
}

/**
 * Whether a view is closed now: `true` or `false`, or `undefined` where some views of its name are open and
 * some closed, as with "Details" in each row. A tab or section that is gone counts as not closed.
 */
export function isClosed(surveys: Survey[], { role = '', id, labelledBy, label }: View): boolean | undefined {
  if (/dialog|menu|listbox/.test(role)) {
    // The label comes first, as apps show all their dialogs in one element.
    const isTheOne = (popup: Entry): boolean =>
      label ? popupLabelOf(popup) === label : !id || popup.element.id === id;
    return !surveys.flatMap(popupsOf).some((popup) => isTheOne(popup) && isRendered(popup.element));
  }
  const all = surveys
    .flatMap(openersOf)
    .filter(({ element }) => element.matches('[role=tab]') === (role === 'tabpanel'));
  const tests: ((opener: Entry) => unknown)[] = [
    (opener) => clip(textOf(opener)) === label,
    ({ element }) => element.id === labelledBy || element.getAttribute('aria-controls') === id,
    (opener) =>
      withoutCount(label) &&
      withoutCount(clip(textOf(opener))) === withoutCount(label) &&
      role === 'tabpanel',
  ];
  const named = tests.map((test) => all.filter(test)).find(({ length }) => length) ?? [];
  const openers = named.filter(({ element }) => isRendered(element));
  if (openers.every(isOpen)) return false;
  return openers.some(isOpen) ? undefined : true;
}

/** Many accordions close by shrinking to no height, which the browser still counts as visible. */
export function isFolded(entry: Entry): boolean {
  return lineageOf(entry).some(
    ({ element, tag }) =>
      tag && !element.clientHeight && /hidden|clip/.test(getComputedStyle(element).overflowY),
  );
}

export function isInTab(entry: Entry): boolean {
  return lineageOf(entry).some(
    ({ element, tag }) => tag && element.matches('[role=tabpanel],[role=tablist]+*'),
  );
}
