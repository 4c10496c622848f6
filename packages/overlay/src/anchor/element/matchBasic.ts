import { boxOf, isRendered } from './layout.ts';
import type { Candidate } from './match.ts';
import { indexBy, memo } from './memo.ts';
import type { Entry } from './outline.ts';
import { roleOf } from './role.ts';
import type { Survey } from './Survey.ts';
import { comparableTextOf, textOf } from './traits.ts';
import type { ElementTarget } from './types.ts';
import { comparable, overlap } from './wording.ts';

/** Log odds in the documented order, set by judgement: there is too little in such a target to fit them. */
const ODDS = {
  prior: -3.5,
  uniqueText: 9,
  sharedText: 4.5,
  similarText: 3,
  namingSelector: 7,
  selector: 2,
  place: 3.8,
  shown: 0.5,
  otherRole: -6,
};
const CUT_MARK = /(\.\.\.|…)$/;
/** Such a selector passes to a neighbour when rows are sorted, added or removed. */
const COUNTS_SIBLINGS = /:(nth|first|last)-/;
const ENDS_IN_A_NAME = /(#[\w-]+|\[(data-|name|id)[^\]]+\])$/;
/** Forgives a line or two of new text above the element, but not a different layout. */
const MAX_DRIFT = 48;
/** The start of a text by which elements are looked up, so that text cut short is found too. */
const PREFIX_LENGTH = 3;
/** Each candidate costs a read of the layout, and among more than these a place alone decides nothing. */
const MAX_CANDIDATES = 40;

const byPrefix = memo((survey: Survey) =>
  indexBy(survey.entries, (entry) => [comparableTextOf(entry).slice(0, PREFIX_LENGTH)]),
);
const byRole = memo((survey: Survey) =>
  indexBy(survey.entries, ({ element, tag }) => (tag ? [...new Set([tag, roleOf(element)])] : [])),
);

/** For targets without a fingerprint: typed by hand, added from a terminal, or left by an earlier release. */
export function matchBasic(
  survey: Survey,
  target: ElementTarget,
  isInScope: (entry: Entry) => boolean,
): Candidate[] {
  const { text = '', selector = '', coords } = target;
  // Such targets give an ARIA role, a tag's name, or nothing.
  const role = target.role?.toLowerCase();
  const hasRole = ({ tag, element }: Entry): boolean => !role || tag === role || roleOf(element) === role;
  const start = comparable(text.replace(CUT_MARK, '')) || text;
  const isCut = CUT_MARK.test(text);
  const hasText = (entry: Entry): boolean => {
    const actual = comparableTextOf(entry);
    return (isCut ? actual.startsWith(start) : actual === start) || isCutFrom(actual, start);
  };

  const selected = survey.select(selector).filter(isInScope);
  const pool =
    start.length < PREFIX_LENGTH && isCut
      ? survey.entries
      : byPrefix(survey).get(start.slice(0, PREFIX_LENGTH));
  const sameText = start ? (pool ?? []).filter((entry) => hasText(entry) && isInScope(entry)) : [];
  const sameBoth = sameText.filter(hasRole);
  // Every wrapper has the text too. The one that was meant is the selected one, else the innermost.
  const matches = (sameBoth.length ? sameBoth : sameText).filter(
    (entry, index, all) =>
      selected.includes(entry) ||
      (all[index + 1]?.start !== entry.start &&
        !selected.some((it) => it.start === entry.start && all.includes(it))),
  );
  const isSelectorSure =
    selected.length === 1 &&
    !COUNTS_SIBLINGS.test(selector) &&
    (ENDS_IN_A_NAME.test(selector) || matches.includes(selected[0] as Entry));
  const isSelectorAll = selected.length === 1 && !text;
  const sameRole = (coords && role && !sameBoth.length && byRole(survey).get(role)?.filter(isInScope)) || [];

  return [
    ...new Set([
      ...selected.slice(0, MAX_CANDIDATES),
      ...ifFew(matches),
      ...ifFew(sameRole).filter((entry) => nearness(entry) > 0.5),
    ]),
  ].map((entry) => {
    const isSelected = selected.includes(entry);
    const isMatch = matches.includes(entry);
    const isShown = isRendered(entry.element);
    const isNamed = isSelected && (isSelectorSure || isSelectorAll);
    const textOdds = matches.length > 1 ? ODDS.sharedText : ODDS.uniqueText;
    return {
      entry,
      score:
        ODDS.prior +
        (isMatch
          ? textOdds
          : ODDS.similarText * overlap(survey.words(text), survey.words(textOf(entry))) ** 2) +
        (isNamed ? ODDS.namingSelector : (+isSelected * ODDS.selector) / (selected.length || 1)) +
        (isShown ? ODDS.shown + ODDS.place * nearness(entry) : 0) +
        (hasRole(entry) ? 0 : ODDS.otherRole),
      isRecognised: hasRole(entry) && (isNamed || (isMatch && matches.length < 2)),
    };
  });

  /** Earlier releases measured from the window's corner, so both readings are tried. */
  function nearness({ element }: Entry): number {
    if (!coords) return 0;
    const { x, y } = boxOf(element);
    const scrolled = element.ownerDocument.defaultView?.scrollY ?? 0;
    const away = Math.hypot(
      x - coords.x,
      Math.min(Math.abs(y - coords.y), Math.abs(y - scrolled - coords.y)),
    );
    return MAX_DRIFT / (MAX_DRIFT + away);
  }
}

function ifFew(entries: Entry[]): Entry[] {
  return entries.length > MAX_CANDIDATES ? [] : entries;
}

/** The page's text is cut at a length of its own, which a recorded text may exceed. */
function isCutFrom(actual: string, recorded: string): boolean {
  return actual.length > 60 && actual.endsWith('...') && recorded.startsWith(actual.slice(0, -3));
}
