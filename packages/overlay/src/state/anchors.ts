import { type Comment, isClosed } from '@margo/core/shared';
import type { Located, Place } from '../anchor/kinds/place.ts';
import { guarded } from '../guarded.ts';
import { onPageChange } from '../host/onPageChange.ts';
import { findPageRoots, onPageEvent } from '../host/pageRoots.ts';
import { findPins } from './findPins.ts';
import { openThreadId } from './panels.ts';
import { state, subscribe, update } from './store.ts';

/** A page that changes on every frame is searched a few times a second, not on each. */
const SEARCH_INTERVAL_MS = 120;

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

function partsOf({ state, element, place }: Located): unknown[] {
  if (place?.kind !== 'text') return [state, element, ...Object.values(place ?? {})];
  const { startContainer, startOffset, endContainer, endOffset } = place.range;
  return [state, element, startContainer, startOffset, endContainer, endOffset];
}

function isSame(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((part, index) => part === b[index]);
}

function isUnchanged(anchors: Map<string, Located>): boolean {
  return (
    anchors.size === state.anchors.size &&
    [...anchors].every(([id, now]) => {
      const before = state.anchors.get(id);
      return before && isSame(partsOf(before), partsOf(now));
    })
  );
}

function search(): void {
  const wanted = state.comments.filter((comment) => isListed(comment) || comment.id === openThreadId());
  const anchors = findPins(wanted, search);
  // New shadow roots and frames must be watched too, as a pin's element may yet appear in them.
  if (anchors.size) findPageRoots();
  if (!isUnchanged(anchors)) update({ anchors });
}

/** Keeps `state.anchors` true to the comments, the route and the DOM. */
export function trackAnchors(): void {
  let searchedFor: unknown[] = [];
  subscribe(() => {
    const inputs = [state.comments, state.page, state.showResolved, openThreadId()];
    if (isSame(inputs, searchedFor)) return;
    searchedFor = inputs;
    search();
  });

  let isScheduled = false;
  const searchNow = guarded(() => {
    isScheduled = false;
    search();
  });
  const searchSoon = (): void => {
    if (isScheduled || !state.anchors.size) return;
    isScheduled = true;
    setTimeout(searchNow, SEARCH_INTERVAL_MS);
  };
  onPageChange(searchSoon);
  // Styles alone can show or hide an element.
  onPageEvent(['transitionend', 'animationend', 'change', 'toggle'], searchSoon);
  window.addEventListener('resize', searchSoon);
  window.addEventListener('hashchange', searchSoon);
  // A shadow root attached to an element that is already there shows only by the room that it takes.
  new ResizeObserver(searchSoon).observe(document.documentElement);
}
