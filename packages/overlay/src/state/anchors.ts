import { type Comment, isClosed } from '@margo/core/shared';
import { type Resolution, resolve } from '../anchor/resolve.ts';
import { guarded } from '../guarded.ts';
import { onPageChange } from '../host/onPageChange.ts';
import { openThreadId } from './panels.ts';
import { isOnThisPage } from './route.ts';
import { state, subscribe, update } from './store.ts';

/** A page that changes on every frame is searched a few times a second, not on each. */
const SEARCH_INTERVAL_MS = 120;

export function isListed(comment: Comment): boolean {
  return state.showResolved || !isClosed(comment.status);
}

/** The element that a comment's pin stands on, if it has one now. */
export function pinnedElement(id: string | null | undefined): Element | null {
  const anchor = id ? state.anchors.get(id) : undefined;
  return anchor && anchor.state !== 'hidden' ? anchor.element : null;
}

function isUnchanged(anchors: Map<string, Resolution>): boolean {
  return (
    anchors.size === state.anchors.size &&
    [...anchors].every(([id, now]) => {
      const before = state.anchors.get(id);
      return before?.element === now.element && before.state === now.state;
    })
  );
}

function search(): void {
  const anchors = new Map<string, Resolution>();
  for (const comment of state.comments) {
    const isWanted = isListed(comment) || comment.id === openThreadId();
    if (comment.target && isWanted && isOnThisPage(comment)) anchors.set(comment.id, resolve(comment.target));
  }
  if (!isUnchanged(anchors)) update({ anchors });
}

/** Keeps `state.anchors` true to the comments, the route and the DOM. */
export function trackAnchors(): void {
  let searchedFor: unknown[] = [];
  subscribe(() => {
    const inputs = [state.comments, state.page, state.showResolved, openThreadId()];
    if (inputs.every((input, index) => input === searchedFor[index])) return;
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
  for (const type of ['resize', 'transitionend', 'change']) window.addEventListener(type, searchSoon, true);
}
