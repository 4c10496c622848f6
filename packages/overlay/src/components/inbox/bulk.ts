import { type Comment, isClosed, type Status } from '@margo/core/shared';
import { t } from '../../locales/t.ts';
import { announce } from '../../state/announce.ts';
import { Refusal } from '../../state/Refusal.ts';
import { request } from '../../state/request.ts';
import { Submission } from '../../state/Submission.ts';
import { update } from '../../state/store.ts';
import { listAgain, shownRows } from './listing.ts';

export const selected: Map<string, Comment> = new Map();
export const submission: Submission = new Submission();
/** The comments that were resolved last, as they were before. */
export let undoable: Comment[] = [];

export function selectableRows(): Comment[] {
  return shownRows().filter(({ status }) => !isClosed(status));
}

export function toggleSelected(comment: Comment | undefined): void {
  if (!comment || isClosed(comment.status)) return;
  if (!selected.delete(comment.id)) selected.set(comment.id, comment);
  announce(t('inbox.selected', { count: selected.size }));
  update();
}

export function select(comments: Comment[]): void {
  selected.clear();
  for (const comment of comments) selected.set(comment.id, comment);
  update();
}

/** Nothing out of sight is resolved, and Undo brings back the status that a comment has by now. */
export function keepSelectionInSight(): void {
  const rows = selectableRows().filter(({ id }) => selected.has(id));
  selected.clear();
  for (const row of rows) selected.set(row.id, row);
}

export function noteResolved(comments: Comment[]): void {
  undoable = comments;
  if (comments.length) announce(t('inbox.resolved', { count: comments.length }));
  update();
}

function setStatus(id: string, status: Status): Promise<unknown> {
  return request('PATCH', 'comment', { id, patch: { status } });
}

/** After a failure, what was resolved can be undone and the rest is still selected. */
export async function resolveAll(comments: Comment[]): Promise<void> {
  const open = comments.filter(({ status }) => !isClosed(status));
  if (!open.length) return;
  await submission.send(
    'bulk',
    open.map(({ id }) => id),
    async () => {
      const done: Comment[] = [];
      try {
        for (const comment of open) {
          await setStatus(comment.id, 'resolved');
          done.push(comment);
        }
      } finally {
        for (const { id } of done) selected.delete(id);
        if (done.length) noteResolved(done);
        listAgain();
      }
    },
  );
}

export async function undoResolve(): Promise<void> {
  const comments = undoable;
  if (!comments.length) return;
  await submission.attempt(async () => {
    for (const { id, status } of comments) {
      const now = await request<Comment>('GET', `comment?id=${id}`).catch((error) => {
        if (!(error instanceof Refusal)) throw error;
      });
      // What someone has reopened or deleted since is theirs to keep.
      if (now?.status === 'resolved') await setStatus(id, status);
    }
    undoable = [];
    announce(t('inbox.restored', { count: comments.length }));
    listAgain();
  });
}
