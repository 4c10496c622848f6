import type { Evidence } from '../../../packages/overlay/src/anchor/element/evidence.ts';
import type { AnchorState } from '../../../packages/overlay/src/anchor/element/types.ts';

/** `near` is the true element's wrapper or child with the same text. `lost` is none, though it is still there. */
export type Verdict = 'right' | 'near' | 'wrong' | 'lost';

/** What to work out beside the verdict. */
export interface Extras {
  baselines?: boolean;
  evidence?: boolean;
}

/** `index` is the true candidate's: null if the element is gone, -1 if it missed the shortlist. */
export interface Choice {
  candidates: Evidence[];
  index: number | null;
}

export interface Outcome {
  name: string;
  kind: string;
  verdict: Verdict;
  state: AnchorState;
  confidence: number;
  detail?: string;
  /** With css-selector-generator alone. */
  baseline?: Verdict;
  /** With the fingerprint left out. */
  basic?: Verdict;
  choice?: Choice;
}

export const TARGETS = { right: 0.95, wrong: 0.015, wrongAmongExact: 0.005 };

export function shareOf(verdict: Verdict, verdicts: (Verdict | undefined)[]): number {
  return verdicts.filter((it) => it === verdict).length / (verdicts.length || 1);
}

export function sharesOf(outcomes: Outcome[]): typeof TARGETS {
  const verdicts = outcomes.map(({ verdict }) => verdict);
  const exact = outcomes.filter(({ state }) => state === 'exact').map(({ verdict }) => verdict);
  return {
    right: shareOf('right', verdicts),
    wrong: shareOf('wrong', verdicts),
    wrongAmongExact: shareOf('wrong', exact),
  };
}
