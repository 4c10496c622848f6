import type { Suggestion, Target } from '../comment/schema.ts';

export type CheckedEdit = Suggestion[number] & { actual: string; isInEffect: boolean };

export interface Finding {
  state: 'exact' | 'moved' | 'hidden' | 'orphaned';
  confidence: number;
  /** What the element that was found says. */
  text?: string;
  suggestion?: CheckedEdit[];
}

export interface Pin {
  target: Target;
  suggestion?: Suggestion;
}

/** What `margo check` puts into a page, as `window.margoProbe`. */
export interface Probe {
  find(pins: Pin[]): Finding[];
  /** A fresh target for the place that is found now, if it shows. */
  recapture(target: Target): Target | undefined;
  /** Scrolls to the place, and gives its box in the window. */
  reveal(target: Target): { left: number; top: number; right: number; bottom: number } | undefined;
}
