import { memo } from './memo.ts';
import { type Entry, type Leaf, lineageOf } from './outline.ts';
import type { Survey } from './Survey.ts';
import { shapeOf } from './surroundings.ts';
import { childTagsOf, classesOf } from './traits.ts';
import type { Fingerprint } from './types.ts';

type Row = NonNullable<Fingerprint['row']>;

/** Three texts outlive a change to one of them, and still fit on a line or two. */
const MAX_KEYS = 3;
/** With more texts than this, it is a part of the page and no row or card. */
const MAX_ROW_TEXTS = 60;

function isListed(row: Entry): boolean {
  const likeness = (entry: Entry): string => `${entry.tag} ${classesOf(entry)[0]} ${childTagsOf(entry)}`;
  return lineageOf(row)
    .filter(({ start, end }) => start === row.start && end === row.end)
    .some(
      (entry) =>
        entry.element.matches?.('tr,li,[role=row],[role=listitem]') ||
        entry.parent?.children.some((sibling) => sibling !== entry && likeness(sibling) === likeness(entry)),
    );
}

/** Whether these texts stand in the same order somewhere else on the page. */
function isRepeated(survey: Survey, leaves: Leaf[]): boolean {
  const [first] = leaves as [Leaf];
  return (survey.byText.get(first.text) ?? []).some(
    ({ index }) =>
      index !== first.index &&
      leaves.every((leaf) => survey.leaves[leaf.index - first.index + index]?.text === leaf.text),
  );
}

function describeRow(survey: Survey, row: Entry, leaves: Leaf[]): Row {
  const texts = row.end - row.start;
  const listed = isListed(row);
  // In a list only the other rows count: a name is still its row's key when a sidebar shows it too.
  const rivalsOf = memo(
    (leaf: Leaf): number =>
      (survey.byText.get(leaf.text) ?? []).filter(
        ({ index, entry }) =>
          (index < row.start || index >= row.end) && (!listed || shapeOf(entry) === shapeOf(leaf.entry)),
      ).length,
  );
  const unique = leaves.filter((leaf) => !rivalsOf(leaf));
  const byRarity = unique.length ? unique : leaves.toSorted((a, b) => rivalsOf(a) - rivalsOf(b));
  // What other rows say too would only make them look alike.
  const keys = unique.length || !isRepeated(survey, byRarity) ? byRarity : [];
  const [key] = keys;
  const next = listed && key ? survey.leaves[key.index + texts] : undefined;
  const isNextKey = key && next && shapeOf(next.entry) === shapeOf(key.entry) && unique.length > 0;
  return {
    keys: [...new Set(keys.map(({ text }) => text))].slice(0, MAX_KEYS),
    texts,
    listed: listed || undefined,
    needsAllKeys: !unique.length || undefined,
    next: isNextKey ? next.text : undefined,
  };
}

/** The row or card that an element belongs to: the least around it that says what nothing else on the page says. */
export function captureRow(survey: Survey, entry: Entry): Row | undefined {
  const isComposite = entry.end - entry.start > 1;
  for (const row of lineageOf(entry)) {
    if (row.end - row.start > MAX_ROW_TEXTS) return undefined;
    // A cell is never a row, whatever it holds.
    if (row.element.matches?.('td,th,[role$=cell]') || (row === entry && !(isComposite && isListed(row))))
      continue;
    const leaves = survey.leaves.slice(row.start, row.end);
    const others = leaves.filter(({ index }) => index < entry.start || index >= entry.end);
    if ((row !== entry && !others.length) || isRepeated(survey, leaves)) continue;
    // A lone text is no key to its own row, or rewording it would make the row another.
    const described = describeRow(survey, row, isComposite && isListed(row) ? leaves : others);
    return described.keys.length ? described : undefined;
  }
  return undefined;
}
