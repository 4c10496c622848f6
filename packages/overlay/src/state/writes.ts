import type { Comment, CommentPatch, NewComment } from '@margo/core/shared';
import { refresh } from './live.ts';
import { request } from './request.ts';
import { commentById, state } from './store.ts';

// The event stream usually brings the change before the reply does. These fetch it when it has not.

function fetchComment(id: string): Promise<Comment> {
  return request<Comment>('GET', `comment?id=${id}`);
}

/** On a retry the comment may be there already, in the words of the first try. */
export async function createComment(
  comment: NewComment,
  idempotencyKey: string,
  isRetry: boolean,
): Promise<void> {
  const { id } = await request<{ id: string }>('POST', 'comment', comment, idempotencyKey);
  const { body, type } = comment;
  const saved = isRetry && (await fetchComment(id));
  if (saved && (saved.body !== body || saved.type !== type)) await patchComment(id, { body, type });
  if (!commentById(id)) await refresh();
}

export async function patchComment(id: string, patch: CommentPatch, idempotencyKey?: string): Promise<void> {
  const before = commentById(id);
  await request('PATCH', 'comment', { id, patch }, idempotencyKey);
  if (commentById(id) === before) await refresh();
}

export async function deleteComment(id: string): Promise<void> {
  await request('DELETE', `comment?id=${id}`);
  if (commentById(id)) await refresh();
}

/** A server forgets the keys of replies when it restarts, which is also the usual way to lose its answer. */
export async function hasReplied(id: string, body: string, since: number): Promise<boolean> {
  // Files give times in whole seconds.
  const earliest = since - 1000;
  return (await fetchComment(id)).replies.some(
    (reply) =>
      reply.author === state.me?.email && reply.body === body && Date.parse(reply.created) > earliest,
  );
}
