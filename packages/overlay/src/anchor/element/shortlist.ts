import { type Entry, type Leaf, lineageOf } from './outline.ts';
import { roleOf } from './role.ts';
import type { Survey } from './Survey.ts';
import { firstFrom, withAttribute, withClasses, withLikeness, withPath } from './surroundings.ts';
import { textOf } from './traits.ts';
import type { ElementTarget, Fingerprint } from './types.ts';
import { clip, comparable } from './wording.ts';

/** Scoring is the costly part, so cheap votes first narrow the page down to this many candidates. */
const SHORTLIST_LENGTH = 12;
/** A clue that fits more places than this says too little to be worth following. */
const MAX_PLACES = 60;
/** How many elements on either side of a neighbour's text may be the one. */
const REACH = 3;
const LABELLED = /^(input|select|textarea|img)$/;
/** Enough of a text's start to pass over most others cheaply. */
const PREFIX_LENGTH = 8;
/** A button and a link often change into each other, also where they hold no text to be known by. */
const STAND_INS: Record<string, string> = { a: 'button', button: 'a' };

/** The elements that deserve a score: those that any one of the target's signals points to. */
export function shortlist(
  survey: Survey,
  target: ElementTarget,
  print: Fingerprint,
  isInScope: (entry: Entry) => boolean,
): Entry[] {
  const { tag = '', row } = print;
  const wanted = target.text ?? '';
  const sameTag = survey.byTag.get(tag) ?? [];
  const votes = new Map<Entry, number>();
  const vote = (entries: Entry[], strength: number): void => {
    for (const entry of entries) votes.set(entry, (votes.get(entry) ?? 0) + strength);
  };
  // A field goes by its label's text, but never turns into that label.
  const canBecome = ({ element }: Entry): boolean => !LABELLED.test(tag) || roleOf(element) === target.role;
  const voteIfFew = (entries: Entry[], strength: number): void => {
    if (entries.length <= MAX_PLACES) vote(entries, strength / Math.sqrt(entries.length));
  };
  /** Where a text stands now, or failing that its rarest word. */
  const placesOf = (text = ''): Leaf[] => {
    const byWord = (): Leaf[][] => survey.words(text).map((word) => survey.leavesWith(word));
    const places =
      survey.byText.get(clip(text)) ??
      byWord()
        .filter(({ length }) => length)
        .sort((a, b) => a.length - b.length)[0] ??
      [];
    return places.length > MAX_PLACES ? [] : places;
  };
  const voteNear = (text: string | undefined, offset: number, reach: number): void => {
    const places = placesOf(text);
    for (const { index, entry } of places) {
      const strength = 1 / Math.sqrt(places.length);
      const at = firstFrom(sameTag, index + offset);
      vote(sameTag.slice(Math.max(0, at - reach), at + reach), strength / 2);
      vote(sameTag.slice(Math.max(0, at - 1), at + 1), strength / 2);
      for (let outer: Entry | undefined = entry; outer; outer = outer.parent) {
        if (outer.tag === tag) vote([outer], strength / 2);
      }
      // The element may have another tag by now, and is then known by its text.
      for (const leaf of survey.leaves.slice(Math.max(0, index - reach), index + reach + 1)) {
        if (!wanted.startsWith(leaf.text.slice(0, PREFIX_LENGTH))) continue;
        vote(
          lineageOf(leaf.entry).filter(
            (outer) => outer.tag !== tag && textOf(outer) === wanted && canBecome(outer),
          ),
          strength,
        );
      }
    }
  };

  voteIfFew(sameTag, 1);
  if (print.classes) voteIfFew(withClasses(survey, tag, print.classes), 1.5);
  // A selector of several steps is slow to run, and says what the path says.
  if (!target.selector?.includes(' > ')) vote(survey.select(target.selector).slice(0, REACH), 2);
  for (const pair of Object.entries(print.attributes ?? {}))
    voteIfFew(withAttribute(survey, tag, pair.join('=')), 2);
  voteNear(target.text, 0, 1);
  voteNear(print.before, 1, REACH);
  voteNear(print.after, 0, REACH);
  for (const key of row?.keys ?? []) voteNear(key, 0, Math.min(row?.texts ?? 0, 2 * REACH) + 1);
  const likeness = comparable(wanted) || (print.icon ?? print.classes ?? '');
  const twins = withLikeness(survey, tag, likeness);
  voteIfFew(twins, 3);
  voteIfFew(withLikeness(survey, STAND_INS[tag] ?? '', likeness), 2);
  const nth = print.twins?.nth ?? 1;
  vote(twins.slice(nth - 1, nth), 1);
  voteIfFew(withPath(survey, tag, print.path ?? ''), 4);
  // With both a new tag and new words, it still follows the same text.
  const following = placesOf(print.before).flatMap(({ index }) => survey.leaves[index + 1]?.entry ?? []);
  if (wanted) voteIfFew(following.filter(canBecome), 1);

  return [...votes]
    .filter(([entry]) => isInScope(entry))
    .sort((a, b) => b[1] - a[1])
    .slice(0, SHORTLIST_LENGTH)
    .map(([entry]) => entry);
}
