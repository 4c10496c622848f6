import type { Comment } from '@margo/core/shared';
import type { Located } from '../../anchor/kinds/place.ts';
import { guarded } from '../../guarded.ts';
import { onPageChange } from '../../host/onPageChange.ts';
import { findPageRoots, onPageEvent } from '../../host/pageRoots.ts';
import { HOVER_AND_FOCUS } from '../../layout/frame.ts';
import { isListed } from '../anchors.ts';
import { findPins } from '../findPins.ts';
import { openThreadId } from '../panels.ts';
import { state, subscribe, update } from '../store.ts';
import { readChanges } from './readChanges.ts';
import { Tracker } from './Tracker.ts';

/** Lets a render finish before the page is searched. */
const CATCH_UP_MS = 120;

const tracker = new Tracker(find);
let trackedPage: string | undefined;
let isScheduled = false;

function find(comments: Comment[]): Map<string, Located> {
  const found = findPins(comments, () => track(true));
  // New shadow roots and frames must be watched too, as a pin's element may yet appear in them.
  if (found.size) findPageRoots();
  return found;
}

function partsOf({ state, element, place }: Located): unknown[] {
  if (place?.kind !== 'text') return [state, element, ...Object.values(place ?? {})];
  const { startContainer, startOffset, endContainer, endOffset } = place.range;
  return [state, element, startContainer, startOffset, endContainer, endOffset];
}

function isSame(a: unknown[], b: unknown[]): boolean {
  return a.length === b.length && a.every((part, index) => part === b[index]);
}

function publish(): void {
  const { anchors } = tracker;
  const isUnchanged =
    anchors.size === state.anchors.size &&
    [...anchors].every(([id, now]) => {
      const before = state.anchors.get(id);
      return before && isSame(partsOf(before), partsOf(now));
    });
  if (!isUnchanged) update({ anchors });
}

function track(afresh: boolean): void {
  const shown = [openThreadId(), state.hoveredId];
  const wanted = state.comments.filter((comment) => isListed(comment) || shown.includes(comment.id));
  tracker.track(wanted, afresh || trackedPage !== state.page);
  trackedPage = state.page;
  publish();
}

/** Not while a suggested edit shows, nor for the pins of a page that has just been left. */
function isWatching(): boolean {
  return state.anchors.size > 0 && !state.isPreviewing && trackedPage === state.page;
}

const catchUp = guarded(() => {
  isScheduled = false;
  if (!isWatching()) return;
  if (tracker.catchUp(state.hoveredId)) publish();
  if (tracker.hasWork) catchUpSoon();
});

function catchUpSoon(): void {
  if (!isScheduled) setTimeout(catchUp, CATCH_UP_MS);
  isScheduled = true;
}

function onMutations(records: MutationRecord[]): void {
  if (!isWatching()) return;
  catchUpSoon();
  if (!records.length) tracker.noteEvent(records, true);
  else if (tracker.noteChanges(readChanges(records))) publish();
}

const onRestyle = guarded((source: object | null) => {
  if (!isWatching()) return;
  tracker.noteEvent(source ?? window);
  catchUpSoon();
});

/** Keeps `state.anchors` true to the comments, the route and the DOM. An idle page runs no timer. */
export function trackAnchors(): void {
  let trackedFor: unknown[] = [];
  let wasPreviewing = false;
  subscribe(() => {
    const inputs = [state.comments, state.page, state.showResolved, openThreadId(), state.hoveredId];
    const hasPreviewEnded = wasPreviewing && !state.isPreviewing;
    wasPreviewing = state.isPreviewing;
    if (isSame(inputs, trackedFor) && !hasPreviewEnded) return;
    trackedFor = inputs;
    track(hasPreviewEnded);
  });

  onPageChange(onMutations);
  // Styles alone can show or hide an element.
  const onEvent = ({ target }: Event): void => onRestyle(target);
  onPageEvent(['transitionend', 'animationend', 'change', 'toggle'], onEvent);
  onPageEvent(HOVER_AND_FOCUS, catchUpSoon);
  window.addEventListener('resize', onEvent);
  window.addEventListener('hashchange', onEvent);
  // A shadow root attached to an element that is already there shows only by the room that it takes.
  new ResizeObserver(() => onRestyle(window)).observe(document.documentElement);
}
