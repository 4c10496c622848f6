import type { CommentPatch, NewComment } from '@margo/core/shared';
import { refresh } from './live.ts';
import { request } from './request.ts';
import { commentById } from './store.ts';

// The event stream usually brings the change before the reply does. These fetch it when it has not.

export async function createComment(comment: NewComment, idempotencyKey: string): Promise<void> {
  const { id } = await request<{ id: string }>('POST', 'comment', comment, idempotencyKey);
  if (!commentById(id)) await refresh();
}

export async function patchComment(id: string, patch: CommentPatch, idempotencyKey: string): Promise<void> {
  const before = commentById(id);
  await request('PATCH', 'comment', { id, patch }, idempotencyKey);
  if (commentById(id) === before) await refresh();
}
