import type { Suggestion, Target } from '@margo/core/shared';
import { capturePlace } from '../anchor/kinds/capturePlace.ts';
import { currentSuggestion } from '../suggest/index.ts';
import type { Panel } from './store.ts';

/** What the comment in the composer is about. */
export interface Picked {
  target: Target;
  /** Set by the first try to send, which settles the target, so that a retry is the same comment. */
  isSettled?: boolean;
  /** One that was made before a reload, and so is no longer on the page. */
  suggestion?: Suggestion | undefined;
}

export const picks = new WeakMap<Panel, Picked>();

export function suggestionOf(pick: Picked): Suggestion | undefined {
  return pick.suggestion ?? currentSuggestion();
}

/** Captured once for each pick: the page may change or be left while the person writes. */
export function pickOf(panel: Panel & { kind: 'composer' }): Picked {
  const pick = picks.get(panel) ?? { target: capturePlace(panel.place) };
  picks.set(panel, pick);
  return pick;
}
