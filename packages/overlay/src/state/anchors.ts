import { type Comment, isClosed } from '@margo/core/shared';
import type { Place } from '../anchor/kinds/place.ts';
import { openThreadId } from './panels.ts';
import { state } from './store.ts';

export function isListed(comment: Comment): boolean {
  return state.showResolved || !isClosed(comment.status);
}

/** What a comment's pin points at, if it has a pin now. */
export function placeOf(id: string | null | undefined): Place | undefined {
  return id ? state.anchors.get(id)?.place : undefined;
}

/** What is lit: the pick, else what the hovered or open comment is about. */
export function activePlace(): Place | undefined {
  const { panel, hoveredId } = state;
  if (panel?.kind === 'picker') return state.pick;
  return panel?.kind === 'composer' ? panel.place : placeOf(hoveredId ?? openThreadId());
}
