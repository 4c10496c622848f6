import { lookalikes, type Root } from '../lookalikes.ts';
import { findByPosition, isRendered, nearest } from '../position.ts';
import { hasRole } from '../role.ts';
import { countsSiblings, namesElement, selectAll } from '../selector.ts';
import { matchesText, surroundingText } from '../text.ts';

import type { Resolution, ElementTarget as Target } from './types.ts';

export type { AnchorState, Resolution } from './types.ts';

/** These rank the tiers; they are not measured probabilities. */
const CONFIDENCE = { textAndRole: 0.95, selector: 0.8, unsure: 0.5, position: 0.3 };

function found(element: Element, state: 'exact' | 'moved', confidence: number): Resolution {
  return { element, state: isRendered(element) ? state : 'hidden', confidence };
}

/** The elements with the target's text and role, narrowed to its row or card when it had twins. */
function matchesOf({ text = '', role, within }: Target, root: Root): Element[] {
  const all = text || within ? lookalikes(root, text, role) : [];
  if (typeof within !== 'string') return all;
  return all.filter((element) => matchesText(surroundingText(element), within));
}

function bySelector(target: Target, element: Element, matches: Element[]): Resolution | undefined {
  const { selector = '', text, within, role } = target;
  const isSure = matches.includes(element)
    ? Boolean(within) || !countsSiblings(selector)
    : hasRole(element, role) && (namesElement(selector) || !(text || within));
  if (isSure) return found(element, 'exact', CONFIDENCE.selector);
  const isPlausible = matches.length
    ? matches.includes(element)
    : hasRole(element, role) || namesElement(selector);
  return isPlausible ? found(element, 'moved', CONFIDENCE.unsure) : undefined;
}

/** Finds a target again: by text and role, then by selector, then by position. A guess is never `exact`. */
function resolveOne(target: Target, root: Root = document): Resolution {
  const matches = matchesOf(target, root);
  if (matches[0] && matches.length === 1) return found(matches[0], 'exact', CONFIDENCE.textAndRole);

  const selected = selectAll(root, target.selector);
  const fromSelector = selected[0] && selected.length === 1 && bySelector(target, selected[0], matches);
  if (fromSelector) return fromSelector;

  const candidates = matches.length ? matches : selected.filter((element) => hasRole(element, target.role));
  const guess =
    nearest(candidates.filter(isRendered), target.coords) ??
    candidates[0] ??
    findByPosition({ url: '', ...target }, root);
  return guess
    ? found(guess, 'moved', CONFIDENCE.position)
    : { element: null, state: 'orphaned', confidence: 0 };
}

export function resolveElements(targets: Target[], root: Root = document): Resolution[] {
  return targets.map((target) => resolveOne(target, root));
}
