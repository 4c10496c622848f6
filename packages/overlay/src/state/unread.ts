import { type Comment, isClosed } from '@margo/core/shared';
import { state } from './store.ts';

export const SEEN_KEY = 'margo:seen';

/** How many messages of each thread have been seen in this browser, by id. */
export const seen: Map<string, number> = new Map();

export function loadSeen(): void {
  try {
    for (const [id, count] of JSON.parse(localStorage.getItem(SEEN_KEY) ?? '[]')) seen.set(id, count);
  } catch {
    // Without storage, the marks last as long as the page.
  }
}
loadSeen();

/** Whether someone else has had the last word in an unresolved thread since it was last opened here. */
export function isUnread(comment: Comment): boolean {
  const { id, status, replies } = comment;
  const isMine = (replies.at(-1) ?? comment).author.toLowerCase() === state.me?.email.toLowerCase();
  return !isMine && !isClosed(status) && (seen.get(id) ?? 0) <= replies.length;
}
