import { type Comment, isClosed } from '@margo/core/shared';
import { guarded } from '../guarded.ts';
import { openThreadId } from './panels.ts';
import { commentById, isMe, subscribe, update } from './store.ts';

const SEEN_KEY = 'margo:seen';
/** The storage is the app's too: this many take about 100 kB of it. */
const MAX_REMEMBERED = 5000;

/** How many replies each thread had when it was last open in this browser, by id, the latest last. */
const seen = new Map<string, number>();

function load(): void {
  try {
    for (const [id, count] of JSON.parse(localStorage.getItem(SEEN_KEY) ?? '[]')) seen.set(id, count);
  } catch {
    // Without storage, the marks last as long as the page.
  }
  update();
}

/** Whether someone else has had the last word in an unresolved thread since it was last open here. */
export function isUnread(comment: Comment): boolean {
  const { id, status, replies } = comment;
  const isMine = isMe((replies.at(-1) ?? comment).author);
  return !isMine && !isClosed(status) && (seen.get(id) ?? -1) < replies.length;
}

/** Marks a thread as read while it is open, for all tabs. */
export function trackReading(): void {
  load();
  window.addEventListener(
    'storage',
    guarded(({ key }: StorageEvent) => key === SEEN_KEY && load()),
  );
  subscribe(() => {
    const comment = commentById(openThreadId() ?? '');
    if (!comment || !isUnread(comment)) return;
    seen.delete(comment.id);
    seen.set(comment.id, comment.replies.length);
    update();
    localStorage.setItem(SEEN_KEY, JSON.stringify([...seen].slice(-MAX_REMEMBERED)));
  });
}
