import { compareAttributes } from './compareAttributes.ts';
import { boxOf, isRendered } from './layout.ts';
import { type Entry, lineageOf } from './outline.ts';
import { roleOf } from './role.ts';
import type { Survey } from './Survey.ts';
import { headingBefore, pathOf, peersOf, rankIn, shapeOf, twinsOf } from './surroundings.ts';
import {
  childTagsOf,
  classesOf,
  comparableTextOf,
  iconOf,
  labelOf,
  nameOf,
  parentClassesOf,
  textOf,
} from './traits.ts';
import type { ElementTarget, Fingerprint } from './types.ts';
import type { WEIGHTS } from './weights.ts';
import { clip, comparable, overlap } from './wording.ts';

/** How far each statement about a candidate holds, from 0 to 1. `WEIGHTS` says what each one means. */
export type Evidence = Record<keyof typeof WEIGHTS, number>;

/** A row may gain a column or a badge, but with this much more text it is the list around the row. */
const ROW_GROWTH = 1.6;
/** A reworded key is looked for among this many of a row's texts. */
const MAX_ROW_TEXTS = 20;
/** From this many words on, a text is not repeated by chance. */
const SENTENCE_WORDS = 4;
/** The last steps of a path tell the place within a row or card. */
const PATH_END = 3;
/** At this distance in pixels, half of the evidence from the place is gone. */
const HALF_DISTANCE = 40;

const RECORD_TAG = /^(tr|li)$/;
const RECORD_ROLE = /^(row|listitem|article)$/;

const digitsOf = (text: string): string => text.replace(/\D/g, '');
const split = (list: string | undefined, separator = ' '): string[] => (list ? list.split(separator) : []);
const ratio = (a: number, b: number): number => (Math.min(a, b) + 1) / (Math.max(a, b) + 1);
const nearness = (distance: number): number => HALF_DISTANCE / (HALF_DISTANCE + Math.abs(distance));
const tagOf = (step: string): string => step.split('[')[0] as string;

/** How many steps two paths share at their end. */
function sharedEnd(a: string[], b: string[]): number {
  let count = 0;
  while (count < a.length && a.at(-1 - count) === b.at(-1 - count)) count++;
  return count;
}

/** The most around an element that can still be a row of this many texts. Wrappers make no difference to it. */
function rowAround(entry: Entry, texts: number): Entry {
  const { parent, tag, start, end } = entry;
  if (RECORD_TAG.test(tag) && end - start >= texts) return entry;
  return parent && parent.end - parent.start <= Math.max(texts * ROW_GROWTH, texts + 1)
    ? rowAround(parent, texts)
    : entry;
}

/** Returns the function that sets a candidate against the target. */
export function examiner(
  survey: Survey,
  target: ElementTarget,
  print: Fingerprint,
): (entry: Entry) => Evidence {
  const { text = '', coords, viewport, viewContext } = target;
  const { twins, peers, size, landmarks = [] } = print;
  const { keys = [], texts = 0, listed, needsAllKeys, next } = print.row ?? {};
  const wanted = comparable(text);
  const path = split(print.path, '/');
  const shape = path.map(tagOf);

  // A word that many rows share, such as "Order", says little about which row this is.
  const rarity = (word: string): number => 1 / (survey.leavesWith(word).length || 1);
  const likeness = (a = '', b = '', weigh?: typeof rarity): number =>
    a === b ? 1 : overlap(survey.words(a), survey.words(b), weigh);
  // "Task 1" may become "Step 1", but "Task 2" is another row.
  const keyLikeness = (key: string, other: string): number =>
    digitsOf(key) === digitsOf(other) ? likeness(key, other, rarity) : 0;
  // On a translated page all wording differs, so a difference is no evidence there.
  const survivors = landmarks.filter((landmark) => survey.byText.has(landmark)).length;
  const sameLanguage = landmarks.length > 1 ? Math.min(1, (2 * survivors) / landmarks.length) : 1;

  // The texts on either side of the element now touch.
  const isGapClosed =
    text &&
    survey.byText
      .get(print.before as string)
      ?.some(({ index }) => survey.leaves[index + 1]?.text === print.after);

  return (entry) => {
    const { element, start, end } = entry;
    const names = compareAttributes(survey, print, entry);
    const classes = classesOf(entry);
    const sameClasses = overlap(split(print.classes), classes);

    const actual = comparableTextOf(entry);
    const icon = iconOf(entry);
    const isSameIcon = icon === (print.icon ?? '');
    const isSame = actual === wanted && (Boolean(text) || isSameIcon);
    const isNeighbour = !isSame && Boolean(print.beside?.includes(clip(textOf(entry)) || icon));
    const isReworded = !isSame && !isNeighbour;
    // The name has passed to the neighbour, so it names a place.
    if (isNeighbour) names.uniqueName = 0;
    const similarText = isReworded && text ? likeness(text, textOf(entry)) : +(actual === wanted);
    const rareWords =
      isReworded && text && similarText ? likeness(text, textOf(entry), rarity) : +(isSame && !twins);
    const alike = twinsOf(survey, entry);
    const isUnique = isSame && !twins && alike.length < 2;

    const steps = pathOf(entry);
    const tags = steps.map(tagOf);
    const group = peersOf(survey, entry);
    const isSamePath = steps.join('/') === print.path;
    const isSameShape = `${tags}` === `${shape}`;
    const isSameRank = group.length === peers?.of && rankIn(group, entry) === peers.nth;
    const isSameSlot = isSameShape && isSameRank;
    const isAmongFewer = isSameShape && group.length < (peers?.of ?? 0);
    const before = likeness(print.before, survey.leaves[start - 1]?.text, rarity);
    const after = likeness(print.after, survey.leaves[end]?.text, rarity);
    const isInside = lineageOf(entry.parent).some((outer) => nameOf(outer) === print.inside);

    const row = rowAround(entry, texts);
    const rowTexts = keys.length ? survey.leaves.slice(row.start, row.end).map((leaf) => leaf.text) : [];
    const matches = keys.map((key) =>
      rowTexts.includes(key)
        ? 1
        : Math.max(0, ...rowTexts.slice(0, MAX_ROW_TEXTS).map((it) => keyLikeness(key, it))),
    );
    const [firstKey = 1] = matches;
    const mean = matches.reduce((sum, match) => sum + match, 0) / (keys.length || 1);
    // The first key is the title or number as a rule, and the rest may be figures that change.
    const sameRow = keys.length && (needsAllKeys ? mean ** 3 : Math.max(mean, firstKey));
    // Text that is unchanged shows that the page was not translated.
    const otherRow = keys.length && (1 - sameRow) * (isSame && text ? 1 : sameLanguage);
    // A title or a sentence vouches for itself. A status or a button that is unique by chance does not.
    const isTelling = start === row.start || survey.words(text).length >= SENTENCE_WORDS;
    const otherListedRow = listed ? otherRow ** 2 * (isTelling && text ? 1 - rareWords : 1) : 0;
    const isFromTemplate = twins
      ? alike.length !== twins.of ||
        alike.some((other) => other !== entry && shapeOf(other) === shapeOf(entry))
      : listed && isSameShape && !isTelling;
    // A row that has lost all its keys is another row, however alike the rest of it reads.
    const isOtherRecord =
      listed && RECORD_ROLE.test(target.role ?? '') && row.end - row.start === end - start;
    const twinInOtherRow = isSame && isFromTemplate ? otherRow : isOtherRecord ? otherRow ** 2 : 0;
    const isAloneInRow =
      isSame &&
      sameRow === 1 &&
      !alike.some((it) => it.start !== start && it.start >= row.start && it.end <= row.end);

    const box = boxOf(element);
    const isLaidOutAlike =
      size && coords && box.w && viewport?.w === element.ownerDocument.defaultView?.innerWidth;
    const sameSize = isLaidOutAlike ? ratio(size.w, box.w) * ratio(size.h, box.h) : 0;

    return {
      prior: 1,
      sameText: text ? +isSame : 0,
      uniqueText: text ? +isUnique * (1 - twinInOtherRow) : 0,
      similarText: text ? similarText : 0,
      rareWords: text ? rareWords * (1 - twinInOtherRow) : 0,
      otherText: text ? (1 - similarText) * sameLanguage * (1 - names.uniqueName) : 0,
      textCameOrWent: +(!text !== !actual && entry.tag !== 'img'),
      neighboursText: +isNeighbour,
      otherLabel: print.label ? (1 - likeness(print.label, labelOf(entry))) * sameLanguage : 0,
      sameIcon: icon ? +isSameIcon : 0,
      uniqueIcon: icon && !text ? +isUnique * (1 - twinInOtherRow) : 0,
      otherIcon: +!isSameIcon,
      otherLoneIcon: print.icon && !text ? +!isSameIcon : 0,
      ...names,
      otherTag: +(entry.tag !== print.tag),
      otherRole: +(roleOf(element) !== target.role),
      sameClasses,
      otherClasses: print.classes || classes.length ? 1 - sameClasses : 0,
      otherChildren: +(childTagsOf(entry) !== (print.children ?? '')),
      sameTwin: +(isSame && alike.length === twins?.of && rankIn(alike, entry) === twins.nth),
      fewerTwins: +(isSame && alike.length < (twins?.of ?? 0)),
      sameRow,
      aloneInRow: +isAloneInRow,
      otherRow,
      otherListedRow,
      twinInOtherRow,
      rowIsElsewhere: firstKey < 1 && !isUnique && survey.byText.has(keys[0] as string) ? 1 - sameRow : 0,
      nextRow: +(firstKey < 1 && rowTexts.includes(next as string)),
      sameBefore: before,
      sameAfter: after,
      otherNeighbours: (1 - before) * (1 - after) * sameLanguage,
      sameHeading: likeness(viewContext?.nearestHeading, headingBefore(survey, entry), rarity),
      sameContainer: +isInside,
      otherContainer: print.inside ? +!isInside : 0,
      sameParents: overlap(split(print.parents), parentClassesOf(entry)),
      samePath: +isSamePath,
      samePathEnd: Math.min(1, sharedEnd(path, steps) / Math.min(PATH_END, path.length || 1)),
      sameShape: sharedEnd(shape, tags) / Math.max(1, shape.length, tags.length),
      sameSlot: +isSameSlot,
      untouched: +(isSameSlot && isSame && isSamePath && before * after === 1),
      rewordedInSlot: +(isSameSlot && isReworded),
      rewordedInPlace: +(isSameSlot && isSamePath && isReworded && !tags.some((tag) => RECORD_TAG.test(tag))),
      translatedInSlot: +isSameRank * (1 - sameLanguage),
      rewordedAmongFewer:
        (isAmongFewer || isGapClosed) && !isSame ? (1 - rareWords) * (1 - names.uniqueName) : 0,

      blankAmongFewer: +(isAmongFewer && !text && alike.length < (twins?.of ?? 2)),
      sameSize,
      otherSize: isLaidOutAlike ? 1 - sameSize : 0,
      sameColumn: isLaidOutAlike ? nearness(coords.x - box.x) : 0,
      samePlace: isLaidOutAlike ? nearness(Math.hypot(coords.x - box.x, coords.y - box.y)) : 0,
      shownOrHidden: +(!size === isRendered(element)),
    };
  };
}
