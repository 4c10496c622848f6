import search from 'approx-string-match';
import type { Span } from './pageText.ts';

/** All three as `squeezed` gives them. */
export interface Quote {
  phrase: string;
  before: string;
  after: string;
}

/** Each likeness runs from 0 to 1. */
export interface QuoteMatch {
  span: Span;
  phrase: number;
  /** Of the side that is better kept; 1 when no context was recorded. */
  context: number;
  /** Of the phrase and both sides together, by their lengths. */
  overall: number;
  /** No other part of the text fits nearly as well. */
  isUnique: boolean;
}

/** With more of it edited, a phrase starts to match unrelated words. */
const MAX_EDITED_SHARE = 0.35;
/** One edit turns a word shorter than this into another word. */
const MIN_FUZZY_LENGTH = 6;
/** This much on either side, found unchanged, marks where a rewritten phrase stands. */
const BRACKET_LENGTH = 12;
/** About three characters of a typical quote. */
const CLEAR_LEAD = 0.04;

function likeness(actual: string, recorded: string): number {
  if (actual === recorded) return 1;
  const errors = search(actual, recorded, recorded.length)[0]?.errors ?? recorded.length;
  return 1 - Math.max(errors, actual.length - recorded.length) / Math.max(actual.length, recorded.length);
}

function spansLikePhrase(text: string, { phrase }: Quote, [from, to]: Span): Span[] {
  const maxErrors = phrase.length < MIN_FUZZY_LENGTH ? 0 : Math.floor(phrase.length * MAX_EDITED_SHARE);
  return search(text.slice(from, to), phrase, maxErrors).map(({ start, end }) => [from + start, from + end]);
}

function spansInContext(text: string, { phrase, before, after }: Quote, [from, to]: Span): Span[] {
  const [opening, closing] = [before.slice(-BRACKET_LENGTH), after.slice(0, BRACKET_LENGTH)];
  if (!opening || !closing) return [];
  const longest = 2 * (phrase.length + BRACKET_LENGTH);
  const spans: Span[] = [];
  let at = text.indexOf(opening, from - opening.length);
  for (; at >= 0 && at < to; at = text.indexOf(opening, at + 1)) {
    const start = at + opening.length;
    const length = text.slice(start, start + longest + closing.length).indexOf(closing);
    if (length > 0 && start + length <= to) spans.push([start, start + length]);
  }
  return spans;
}

function judge(text: string, quote: Quote, span: Span): Omit<QuoteMatch, 'isUnique'> {
  const [start, end] = span;
  const { length } = quote.phrase;
  const phrase = likeness(text.slice(start, end), quote.phrase);
  const sides = [
    [text.slice(Math.max(0, start - quote.before.length), start), quote.before] as const,
    [text.slice(end, end + quote.after.length), quote.after] as const,
  ]
    .filter(([, recorded]) => recorded)
    .map(([actual, recorded]) => ({ alike: likeness(actual, recorded), weight: recorded.length }));
  const kept = sides.reduce((sum, { alike, weight }) => sum + alike * weight, phrase * length);
  return {
    span,
    phrase,
    context: sides.length ? Math.max(...sides.map(({ alike }) => alike)) : 1,
    overall: kept / (length + quote.before.length + quote.after.length),
  };
}

/** The part of `text` within `scope` that is most like the quote. Its context may lie outside the scope. */
export function matchQuote(text: string, quote: Quote, scope: Span): QuoteMatch | undefined {
  if (!quote.phrase || scope[0] >= scope[1]) return undefined;
  const [best, ...others] = [...spansLikePhrase(text, quote, scope), ...spansInContext(text, quote, scope)]
    .map((span) => judge(text, quote, span))
    .sort((a, b) => b.overall - a.overall);
  if (!best) return undefined;
  const rival = others.find(({ span }) => span[1] <= best.span[0] || span[0] >= best.span[1]);
  return { ...best, isUnique: !rival || best.overall - rival.overall >= CLEAR_LEAD };
}
