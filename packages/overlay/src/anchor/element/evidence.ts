import { boxOf, isRendered } from './layout.ts';
import { type Entry, lineageOf } from './outline.ts';
import { roleOf } from './role.ts';
import type { Survey } from './Survey.ts';
import { headingBefore, pathOf, peersOf, rankIn, shapeOf, twinsOf, withAttribute } from './surroundings.ts';
import {
  attributesOf,
  childTagsOf,
  classesOf,
  comparableTextOf,
  iconOf,
  LINKING,
  labelOf,
  NAMING,
  nameOf,
  parentClassesOf,
  textOf,
} from './traits.ts';
import type { ElementTarget, Fingerprint } from './types.ts';
import type { WEIGHTS } from './weights.ts';
import { clip, comparable, overlap } from './wording.ts';

/** How far each statement about a candidate holds, from 0 to 1. */
export type Evidence = Record<keyof typeof WEIGHTS, number>;

/** A row may gain a column or a badge, but with this much more text it is the list around the row. */
const ROW_GROWTH = 1.6;
/** At this distance in pixels, half of the evidence from the place is gone. */
const HALF_DISTANCE = 40;

const split = (list: string | undefined, separator = ' '): string[] => (list ? list.split(separator) : []);
const ratio = (a: number, b: number): number => (Math.min(a, b) + 1) / (Math.max(a, b) + 1);
const withoutNumbers = (text: string): string => text.replace(/\d+/g, '');

/** How many steps two paths share at their end. */
function sharedEnd(a: string[], b: string[]): number {
  let count = 0;
  while (count < a.length && a.at(-1 - count) === b.at(-1 - count)) count++;
  return count;
}

/** Returns the function that sets a candidate against the target. */
export function examiner(
  survey: Survey,
  target: ElementTarget,
  print: Fingerprint,
): (entry: Entry) => Evidence {
  const { text = '', coords, viewport, viewContext } = target;
  const { row, twins, peers, size, landmarks = [] } = print;
  const wanted = comparable(text);
  const path = split(print.path, '/');
  const shape = path.map(withoutNumbers);
  const recorded = Object.entries(print.attributes ?? {});
  const hadTwins = (twins?.of ?? 1) > 1;

  // A word that many rows share, such as "Order", says little about which row this is.
  const rarity = (word: string): number => 1 / (survey.leavesWith(word).length || 1);
  const likeness = (a = '', b = '', weigh?: typeof rarity): number =>
    a === b ? 1 : overlap(survey.words(a), survey.words(b), weigh);
  // On a translated page all wording differs, so a difference is no evidence there.
  const survivors = landmarks.filter((landmark) => survey.byText.has(landmark)).length;
  const sameLanguage = landmarks.length > 1 ? Math.min(1, (2 * survivors) / landmarks.length) : 1;

  function byText(entry: Entry) {
    const actual = comparableTextOf(entry);
    const isSame = actual === wanted;
    const alike = isSame ? 1 : likeness(text, textOf(entry));
    const others = twinsOf(survey, entry);
    const isText = Boolean(text) && isSame;
    const label = labelOf(entry);
    const icon = iconOf(entry);
    return {
      sameText: +isText,
      uniqueText: +(isText && !hadTwins && others.length < 2),
      similarText: text ? alike : 0,
      sameRareWords: text && (isSame ? !hadTwins : alike) ? likeness(text, textOf(entry), rarity) : 0,
      otherText: (1 - alike) * sameLanguage,

      textCameOrWent: +(!text !== !actual),
      neighboursText: +(!isSame && (print.beside ?? []).some((other) => other === clip(textOf(entry)))),
      sameTwin: +(isSame && hadTwins && others.length === twins?.of && rankIn(others, entry) === twins.nth),
      fewerTwins: +(isSame && others.length < (twins?.of ?? 0)),
      otherLabel: print.label ? (1 - likeness(print.label, label)) * sameLanguage : 0,
      sameIcon: +(Boolean(icon) && icon === print.icon),
      otherIcon: +(icon !== (print.icon ?? '')),
      otherLoneIcon: +Boolean(!text && print.icon && icon !== print.icon),
    };
  }

  type Wording = ReturnType<typeof byText>;

  function byAttributes(entry: Entry) {
    const actual = attributesOf(entry);
    const found = {
      uniqueName: 0,
      numberedName: 0,
      sharedName: 0,
      otherName: 0,
      otherNumberedName: 0,
      lostName: 0,
      sameLink: 0,
      otherLink: 0,
      otherType: 0,
    };
    for (const [name, value] of recorded) {
      const isSame = actual[name] === value;
      const isUnique = isSame && withAttribute(survey, entry.tag, `${name}=${value}`).length < 2;
      // `row-3` may name a record, or merely count rows.
      const isNumbered = /\d/.test(value);
      if (LINKING.includes(name)) found[isSame ? 'sameLink' : 'otherLink'] = isSame && !isUnique ? 0.5 : 1;
      else if (!NAMING.includes(name)) found.otherType ||= +(name === 'type' && !isSame);
      else if (!actual[name]) found.lostName = 1;
      else if (!isSame) found[isNumbered ? 'otherNumberedName' : 'otherName'] = 1;
      else
        found[
          !isUnique || print.shared?.includes(name)
            ? 'sharedName'
            : isNumbered
              ? 'numberedName'
              : 'uniqueName'
        ] = 1;
    }
    const classes = classesOf(entry);
    const sameClasses = overlap(split(print.classes), classes);
    return {
      ...found,
      otherTag: +(entry.tag !== print.tag),
      otherRole: +(roleOf(entry.element) !== target.role),
      sameClasses,
      otherClasses: print.classes || classes.length ? 1 - sameClasses : 0,
      otherChildren: +(childTagsOf(entry) !== (print.children ?? '')),
    };
  }

  function byRow(entry: Entry, { sameText, uniqueText, sameRareWords }: Wording) {
    const { keys = [], texts = 0, listed, needsAllKeys, next } = row ?? {};
    let holder = entry;
    while (
      holder.parent &&
      holder.parent.end - holder.parent.start <= Math.max(texts * ROW_GROWTH, texts + 1)
    )
      holder = holder.parent;
    const leaves = survey.leaves.slice(holder.start, Math.min(holder.end, holder.start + 200));
    const matches = keys.map((key) =>
      leaves.some((leaf) => leaf.text === key)
        ? 1
        : Math.max(0, ...leaves.slice(0, 20).map((leaf) => likeness(key, leaf.text, rarity))),
    );
    const mean = matches.reduce((sum, match) => sum + match, 0) / (keys.length || 1);
    // The first key is the title or number as a rule, and the rest may be figures that change.
    const share = needsAllKeys ? mean ** 3 : Math.max(mean, matches[0] ?? 0);
    // Text that is unchanged shows that the page was not translated.
    const lost = keys.length ? (1 - share) * Math.max(sameLanguage, sameText) : 0;
    // A title or a sentence vouches for itself. A price or a status that is unique by chance does not.
    const isTelling = entry.start === holder.start || survey.words(text).length > 3;
    const vouched = isTelling ? Math.max(uniqueText, sameText ? 0 : sameRareWords) : 0;
    const others = twinsOf(survey, entry);
    const isFromTemplate =
      others.length !== twins?.of ||
      others.some((other) => other !== entry && shapeOf(other) === shapeOf(entry));
    const lacksKey = (matches[0] ?? 1) < 1;
    return {
      sameRow: share,
      allRowKeys: +(mean === 1),
      otherRow: lost,
      otherListedRow: listed ? lost * lost * (1 - vouched) : 0,
      twinInOtherRow: hadTwins && sameText && isFromTemplate ? lost : 0,
      rowIsElsewhere: +(lacksKey && !uniqueText && survey.byText.has(keys[0] as string)) * (1 - share),
      nextRow: +(lacksKey && leaves.some((leaf) => leaf.text === next)),
    };
  }

  function byPlace(entry: Entry, { sameText, similarText, otherIcon }: Wording) {
    const steps = pathOf(entry);
    const tags = steps.map(withoutNumbers);
    const group = peersOf(survey, entry);
    const isSamePath = steps.join('/') === print.path;
    const isSameShape = tags.join() === shape.join();
    const isSameCount = isSameShape && group.length === peers?.of;
    const isSameSlot = isSameCount && rankIn(group, entry) === peers?.nth;
    const isReworded = text ? 1 - sameText : otherIcon;
    const before = likeness(print.before, survey.leaves[entry.start - 1]?.text, rarity);
    const after = likeness(print.after, survey.leaves[entry.end]?.text, rarity);
    const heading = likeness(viewContext?.nearestHeading, headingBefore(survey, entry), rarity);
    const isInside = lineageOf(entry.parent).some((outer) => nameOf(outer) === print.inside);
    return {
      sameBefore: before,
      sameAfter: after,
      sameNeighbours: before * after,
      otherNeighbours: (1 - before) * (1 - after) * sameLanguage,
      sameHeading: heading,
      sameContainer: +isInside,
      otherContainer: +(Boolean(print.inside) && !isInside),
      sameParents: overlap(split(print.parents), parentClassesOf(entry)),
      samePath: +isSamePath,
      samePathEnd: Math.min(1, sharedEnd(path, steps) / Math.min(3, path.length || 1)),
      sameShape: sharedEnd(shape, tags) / Math.max(1, shape.length, tags.length),
      sameSlot: +isSameSlot,
      untouched: +(isSameSlot && !isReworded && isSamePath && before * after === 1),
      blankAmongFewer: +(!text && isSameShape && group.length < (peers?.of ?? 0)),
      rewordedInSlot: +isSameSlot * isReworded,
      translatedInSlot:
        +(group.length === peers?.of && rankIn(group, entry) === peers.nth) * (1 - sameLanguage),
      rewordedAmongFewer:
        +(isSameShape && group.length < (peers?.of ?? 0)) * isReworded * (1 - similarText / 2),
    };
  }

  function byLayout({ element }: Entry) {
    const box = boxOf(element);
    const isComparable =
      size && coords && box.w + box.h > 0 && viewport?.w === element.ownerDocument.defaultView?.innerWidth;
    const fit = isComparable ? ratio(size.w, box.w) * ratio(size.h, box.h) : 0;
    const nearness = (distance: number): number => HALF_DISTANCE / (HALF_DISTANCE + Math.abs(distance));
    return {
      sameSize: fit,
      otherSize: isComparable ? 1 - fit : 0,
      sameColumn: isComparable ? nearness(coords.x - box.x) : 0,
      samePlace: isComparable ? nearness(Math.hypot(coords.x - box.x, coords.y - box.y)) : 0,
      shownOrHidden: +(Boolean(size) !== isRendered(element)),
    };
  }

  return (entry) => {
    const wording = byText(entry);
    return Object.assign(
      { prior: 1 },
      wording,
      byAttributes(entry),
      byRow(entry, wording),
      Object.assign(byPlace(entry, wording), byLayout(entry)),
    );
  };
}
