import { frameOf } from '../frameOf.ts';
import { isOpen, openersOf, POPUP, popupLabelOf } from './closedView.ts';
import { isRendered } from './layout.ts';
import { type Entry, lineageOf } from './outline.ts';
import { Survey } from './Survey.ts';
import { attributesOf, textOf } from './traits.ts';
import type { View } from './types.ts';
import { clip } from './wording.ts';

const isTab = ({ element }: Entry): boolean => element.matches('[role=tab]');

function namesIn(element: Element, attribute: string): string[] {
  return element.getAttribute(attribute)?.split(/\s+/).filter(Boolean) ?? [];
}

/** The tab or button that shows and hides this element, if there is one. */
function openerOf(survey: Survey, entry: Entry, inner: Entry | undefined): Entry | undefined {
  const { element, tag, children, parent } = entry;
  if (tag === 'details') return children.find((child) => child.tag === 'summary' && child !== inner && inner);
  const openers = openersOf(survey).filter((opener) => opener.tag !== 'summary');
  const linked = openers.filter(
    (opener) =>
      opener.element.getRootNode() === element.getRootNode() &&
      (namesIn(opener.element, 'aria-controls').includes(element.id) ||
        namesIn(element, 'aria-labelledby').includes(opener.element.id)),
  );
  if (linked.length) return linked.find(isOpen) ?? linked[0];

  // Without those links, a view is known by what stands right before it.
  if (element.matches('[role=tabpanel]'))
    return openers.findLast((it) => isTab(it) && isOpen(it) && it.end <= entry.start);
  const previous = parent?.children[parent.children.indexOf(entry) - 1];
  if (!previous || element.matches('[role=tab],li,[aria-expanded]')) return undefined;
  return openers.find(
    (opener) =>
      isOpen(opener) &&
      lineageOf(opener).includes(previous) &&
      (isTab(opener)
        ? previous.element.matches('[role=tablist]')
        : !opener.element.hasAttribute('aria-controls') && textOf(opener) === textOf(previous)),
  );
}

function viewOf(survey: Survey, entry: Entry, inner: Entry | undefined): View | undefined {
  const { element } = entry;
  const { id } = attributesOf(entry);
  if (element.matches(POPUP)) {
    const role = /^(alertdialog|menu|listbox)$/.exec(element.getAttribute('role') ?? '')?.[0] ?? 'dialog';
    return { role, id, label: popupLabelOf(entry) || undefined };
  }
  const opener = openerOf(survey, entry, inner);
  // A menu button for phones says "closed" all the while that a wide window shows the menu.
  if (opener && !isOpen(opener) && isRendered((inner ?? entry).element)) return undefined;
  return (
    opener && {
      role: isTab(opener) ? 'tabpanel' : 'region',
      id,
      labelledBy: attributesOf(opener).id,
      label: clip(textOf(opener)) || undefined,
    }
  );
}

/** The tabs, dialogs and sections that the element lives in, from the inside out, and on beyond its iframe. */
export function captureViews(survey: Survey, entry: Entry): View[] {
  const lineage = lineageOf(entry).filter(({ tag }) => tag);
  const views = lineage
    .map((outer, index) => viewOf(survey, outer, lineage[index - 1]))
    .filter((view) => view !== undefined);
  const frame = frameOf(entry.element);
  const frameEntry = frame ? Survey.of(frame).entryOf(frame) : undefined;
  return frameEntry ? [...views, ...captureViews(Survey.of(frameEntry.element), frameEntry)] : views;
}
