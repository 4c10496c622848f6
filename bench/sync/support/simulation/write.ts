import { TARGET } from '../../../../e2e/support/workspaces.ts';
import { type Comment, STATUSES } from '../../../../packages/core/src/index.ts';
import { textsOf, type Write, wordingsOf } from '../writes.ts';
import type { Member } from './Member.ts';

export async function startThread({ workspace }: Member, text: string): Promise<Write> {
  // The key fixes the id, so that a seed picks the same threads on every run.
  const { id } = await workspace.create({ body: text, target: TARGET }, { idempotencyKey: text });
  return { kind: 'comment', id, text };
}

/** Of the threads in view the oldest is the likeliest, so that people often meet in one. */
export function pickThread(comments: Comment[], pick: number): Comment | undefined {
  return pick % 2 === 0 ? comments.at(-1) : comments[Math.floor(pick / 2) % comments.length];
}

export async function changeThread(
  { workspace }: Member,
  comment: Comment,
  kind: Exclude<Write['kind'], 'comment'>,
  text: string,
  pick: number,
): Promise<Write> {
  const { id } = comment;
  switch (kind) {
    case 'reply':
      await workspace.update(id, { reply: { body: text } });
      return { kind, id, text };
    case 'reword':
      await workspace.update(id, { body: text });
      return { kind, id, text, saw: wordingsOf(comment) };
    case 'status': {
      const others = STATUSES.filter((status) => status !== comment.status);
      const status = others[pick % others.length] ?? 'open';
      await workspace.update(id, { status, ...(status === 'resolved' && { decisionSummary: text }) });
      return { kind, id, status, ...(status === 'resolved' && { decision: text }) };
    }
    case 'delete':
      await workspace.remove(id);
      return { kind, id, saw: textsOf(comment) };
  }
}
