import type { Target } from '@margo/core/shared';
import { isRendered } from '../element/layout.ts';
import { resolveElements } from '../element/resolveElements.ts';
import type { Resolution } from '../element/types.ts';
import { matchQuote, type Quote, type QuoteMatch } from './matchQuote.ts';
import { elementAround, type PageText, rangeOf, readPageText, squeezed } from './pageText.ts';
import { doubted, type Located, type Locator, onElementAlone } from './place.ts';

/** A phrase this alike has had a small edit; one less alike has been rewritten. */
const SAME_PHRASE = 0.75;
/** Unrelated prose scores about 0.3. */
const SAME_CONTEXT = 0.6;
/** What it takes to be sure without the element's word for it. */
const SAME_QUOTE = 0.85;
/** Fewer characters than this turn up by chance. */
const TELLING_LENGTH = 12;

function quoteOf({ textAnchor }: Target): Quote {
  const read = (part: unknown): string => squeezed(String(part ?? ''));
  const { phrase, before, after } = textAnchor ?? {};
  return { phrase: read(phrase), before: read(before), after: read(after) };
}

function onText(page: PageText, match: QuoteMatch, holder?: Resolution): Located | undefined {
  const range = rangeOf(page, match.span);
  if (!range) return undefined;
  const inner = elementAround(range);
  const element = holder?.element ?? inner;
  const confidence = match.phrase * (holder?.confidence ?? match.overall);
  // In a section that is folded to no height, the browser counts the text as rendered.
  if (holder?.state === 'hidden' || !isRendered(inner)) return { element, state: 'hidden', confidence };
  return { element, state: 'exact', confidence, place: { kind: 'text', element: inner, range } };
}

function locateText(page: PageText, target: Target, holder: Resolution): Located {
  if (holder.state === 'hidden' && !holder.element) return holder;
  const quote = quoteOf(target);
  const isRepeated = target.textAnchor?.repeated;
  const isTelling = !isRepeated && quote.phrase.length >= TELLING_LENGTH;

  const scope = holder.element && page.spans.get(holder.element);
  const inside = scope ? matchQuote(page.text, quote, scope) : undefined;
  const near = inside && onText(page, inside, holder);
  if (scope && near && holder.state !== 'moved' && inside.isUnique && inside.phrase >= SAME_PHRASE) {
    const fillsElement = inside.span[0] === scope[0] && inside.span[1] === scope[1];
    if (isTelling || fillsElement || inside.context >= SAME_CONTEXT) return near;
  }

  const anywhere = isRepeated ? undefined : matchQuote(page.text, quote, [0, page.text.length]);
  const far = anywhere?.isUnique && anywhere.phrase >= SAME_PHRASE ? onText(page, anywhere) : undefined;
  const quoteLength = quote.phrase.length + quote.before.length + quote.after.length;
  if (far && anywhere && anywhere.overall >= SAME_QUOTE && quoteLength >= TELLING_LENGTH) return far;

  const isFarPlausible = isTelling || (anywhere?.context ?? 0) >= SAME_CONTEXT;
  const guess = near ?? (isFarPlausible ? far : undefined);
  return guess ? doubted(guess) : onElementAlone(holder);
}

/** Looks in the element that held the text, then in the whole page. Rewritten text is `moved`. */
export const locateTexts: Locator = (targets, root) => {
  const page = readPageText(root);
  return resolveElements(targets, root).map((holder, index) =>
    locateText(page, targets[index] as Target, holder),
  );
};
