// Where an element stands among the others. Capture records these, and resolve compares them.
import { withoutSecrets } from '@margo/core/shared';
import { indexBy, memo } from './memo.ts';
import type { Entry } from './outline.ts';
import type { Survey } from './Survey.ts';
import { attributesOf, classesOf, comparableTextOf, iconOf, textOf } from './traits.ts';
import { clip } from './wording.ts';

/** Deep trees would make a path that nobody can read, and its end tells the most. */
const MAX_PATH_STEPS = 12;

const stepsOfChildren = memo((parent: Entry): Map<Entry, string> => {
  const counts = new Map<string, number>();
  return new Map(
    parent.children.map((child) => {
      const nth = (counts.get(child.tag) ?? 0) + 1;
      counts.set(child.tag, nth);
      return [child, nth > 1 ? `${child.tag}[${nth}]` : child.tag];
    }),
  );
});

/** Steps as in XPath, such as `main`, `ul`, `li[3]`. */
export const pathOf: (entry: Entry) => string[] = memo((entry: Entry): string[] => {
  const { parent, tag } = entry;
  if (!parent || tag === 'body') return [];
  return [...pathOf(parent), stepsOfChildren(parent).get(entry) as string].slice(-MAX_PATH_STEPS);
});

/** The tags that lead to the element. */
export const shapeOf: (entry: Entry) => string = memo(
  ({ parent, tag }: Entry) => `${parent ? shapeOf(parent) : ''}/${tag}`,
);

/** Groups the elements of one tag, when first asked about that tag. */
function grouping(keysOf: (entry: Entry) => string[]): (survey: Survey, tag: string, key: string) => Entry[] {
  const groupsOf = memo((entries: Entry[]) => indexBy(entries, keysOf));
  return (survey, tag, key) => groupsOf(survey.byTag.get(tag) ?? []).get(key) ?? [];
}

function likenessOf(entry: Entry): string {
  return comparableTextOf(entry) || iconOf(entry) || classesOf(entry).join(' ');
}

const withShape = grouping((entry) => [shapeOf(entry)]);
export const withPath = grouping((entry) => [pathOf(entry).join('/')]);
export const withClasses = grouping((entry) => [classesOf(entry).join(' ')]);
export const withLikeness = grouping((entry) => [likenessOf(entry)]);
export const withAttribute = grouping((entry) =>
  Object.entries(attributesOf(entry)).map((pair) => pair.join('=')),
);

/** Elements reached through the same tags: the items of a list, the cells of a table. */
export function peersOf(survey: Survey, entry: Entry): Entry[] {
  return withShape(survey, entry.tag, shapeOf(entry));
}

/** A wrapper that says the same as its child is no second occurrence. */
const innermost = memo((group: Entry[]) =>
  group.filter((entry, index) => entry.start === entry.end || group[index + 1]?.start !== entry.start),
);

/** Elements with the same tag and text, or with none and the same icon, or else classes. */
export function twinsOf(survey: Survey, entry: Entry): Entry[] {
  return innermost(withLikeness(survey, entry.tag, likenessOf(entry)));
}

/** Counts from 1. A wrapper has the rank of its child. */
export function rankIn(group: Entry[], entry: Entry): number {
  return group.indexOf(entry) + 1 || group.findIndex(({ start }) => start === entry.start) + 1;
}

const headingsOf = memo((survey: Survey) =>
  survey.entries.filter(({ tag, start, end }) => end > start && /^(h\d|legend|caption)$/.test(tag)),
);

export function headingBefore(survey: Survey, entry: Entry): string {
  const headings = headingsOf(survey);
  const heading = headings[firstFrom(headings, entry.start) - 1];
  return heading ? clip(textOf(heading)) : '';
}

/** The index of the first entry that starts at this leaf or later. */
export function firstFrom(entries: Entry[], leafIndex: number): number {
  let [low, high] = [0, entries.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((entries[middle] as Entry).start < leafIndex) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** What tells one iframe from another. */
export function frameNameOf(frame: Element): string {
  const name =
    frame.getAttribute('title') ||
    frame.getAttribute('name') ||
    frame.getAttribute('src')?.split(/[?#;,]/)[0];
  return clip(withoutSecrets(name ?? '').replace(/^.*\/\/[^/]*/, '') || 'iframe');
}
