import { type Comment, isClosed } from '@margo/core/shared';
import { noteResolved, resolveAll, selected, toggleSelected, undoResolve } from '../components/inbox/bulk.ts';
import { choose, focusedRow, moveInInbox, wantSearch } from '../components/inbox/moves.ts';
import { shadow } from '../host/host.ts';
import { IS_PREVIEW } from '../preview/isPreview.ts';
import { isListed, placeOf } from '../state/anchors.ts';
import { changeComment } from '../state/changeComment.ts';
import { openPanel, openThreadId, togglePanel } from '../state/panels.ts';
import { commentById, isOnThisPage, state } from '../state/store.ts';

function isInInbox(): boolean {
  return state.panel?.kind === 'inbox';
}

/** The open thread, or else the pin that has the focus. */
function currentComment(): Comment | undefined {
  return commentById(openThreadId() ?? shadow.activeElement?.getAttribute('data-margo-pin') ?? '');
}

/** Down the page, with comments that have no pin last. */
function inReadingOrder(comments: Comment[]): Comment[] {
  const topOf = ({ id }: Comment): number =>
    placeOf(id)?.element.getBoundingClientRect().top ?? Number.MAX_VALUE;
  return comments
    .map((comment) => ({ comment, top: topOf(comment) }))
    .sort((a, b) => a.top - b.top)
    .map(({ comment }) => comment);
}

/** Opens a thread without entering its reply field, so that the next key is a shortcut too. */
function browse(id: string, fromInbox?: boolean): void {
  shadow.querySelector<HTMLElement>('.thread')?.focus({ preventScroll: true });
  if (id !== openThreadId()) openPanel({ kind: 'thread', id, fromInbox, browsing: true });
}

function moveOnPage(step: 1 | -1): void {
  const current = currentComment();
  const fromInbox = state.panel?.kind === 'thread' && state.panel.fromInbox;
  const here = state.comments.filter(
    (each) => each === current || (isListed(each) && isOnThisPage(each.target)),
  );
  const order = fromInbox ? here : inReadingOrder(here);
  const start = current ? order.indexOf(current) : Math.min(0, -step);
  const next = order.at((start + step) % order.length);
  if (next) browse(next.id, fromInbox);
}

function move(step: 1 | -1): void {
  if (isInInbox()) moveInInbox(step);
  else moveOnPage(step);
}

function reply(): void {
  const row = focusedRow();
  const comment = currentComment();
  if (row) choose(row);
  else if (openThreadId()) shadow.querySelector<HTMLElement>('.thread .reply textarea')?.focus();
  else if (comment) openPanel({ kind: 'thread', id: comment.id });
}

function resolve(): unknown {
  if (isInInbox()) {
    const row = focusedRow();
    return resolveAll(selected.size || !row ? [...selected.values()] : [row]);
  }
  const comment = currentComment();
  if (!comment || isClosed(comment.status)) return;
  // The thread shows what became of it, and keeps the focus when the pin goes.
  browse(comment.id);
  return changeComment(comment.id, { status: 'resolved' }, () => noteResolved([comment]));
}

const READING: Record<string, () => unknown> = {
  i: () => togglePanel({ kind: 'inbox' }),
  '?': () => togglePanel({ kind: 'help' }),
  '/': wantSearch,
  j: () => move(1),
  k: () => move(-1),
};

const WRITING: Record<string, () => unknown> = {
  c: () => openPanel({ kind: 'picker' }),
  r: reply,
  e: resolve,
  x: () => toggleSelected(focusedRow()),
  z: undoResolve,
};

export function act(key: string): unknown {
  return (READING[key] ?? (IS_PREVIEW ? undefined : WRITING[key]))?.();
}
