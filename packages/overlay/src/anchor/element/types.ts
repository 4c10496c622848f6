import type { Target } from '@margo/core/shared';

export type Root = Document | Element | ShadowRoot;

/** The part of a target that describes an element. Every signal is optional. */
export type ElementTarget = Partial<Target>;

export type AnchorState = 'exact' | 'moved' | 'hidden' | 'orphaned';

export interface Resolution {
  /** Null when orphaned, and when hidden in a view whose content is not in the page now. */
  element: Element | null;
  state: AnchorState;
  /** From 0 to 1. */
  confidence: number;
}

export type Fingerprint = NonNullable<Target['fingerprint']>;

/** A tab, dialog, menu or section that can be closed. */
export type View = NonNullable<NonNullable<Target['viewContext']>['panel']>;
