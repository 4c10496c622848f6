import type * as v from 'valibot';
import { withFields, withReply, withStatus } from '../comment/edit.ts';
import type { CommentFile } from '../comment/parse.ts';
import { withRevision } from '../comment/revisions.ts';
import type { commentPatchSchema, Target } from '../comment/schema.ts';
import { plusOnesOf } from '../comment/thread.ts';
import { timeAfter } from '../comment/time.ts';
import type { Reply } from '../shared/api.ts';
import { isClosed, type Status } from '../shared/vocabulary.ts';
import { canonicalJson } from '../text/hash.ts';

export type Speaker = Pick<Reply, 'author' | 'role' | 'ai'>;

function placeOf(target: Target): string {
  return canonicalJson({ ...target, commit: undefined, dirty: undefined });
}

/** A reply ends a claim. One that comes after a person has closed the comment does not open it again. */
function statusByAgent(current: Status, wanted: Status | undefined, isReply: boolean): Status | undefined {
  if (isClosed(current)) return undefined;
  return wanted ?? (isReply && current === 'in-progress' ? 'open' : undefined);
}

export function applyPatch(
  original: CommentFile,
  { status, reply, body, type, target, plusOne }: v.InferOutput<typeof commentPatchSchema>,
  speaker: Speaker,
  now: number,
  keepsPreviousTarget = false,
): CommentFile {
  let file = original;
  if (body !== undefined) file = withRevision(file, 'body', body);
  if (type) file = withRevision(file, 'type', type);
  if (target) {
    const previousTarget = file.fields.target;
    const isSame = previousTarget && placeOf(previousTarget) === placeOf(target);
    file = withRevision(file, 'target', isSame ? previousTarget : target);
    if (!isSame && !(keepsPreviousTarget && file.fields.previousTarget))
      file = withFields(file, { previousTarget });
  }
  if (reply) file = withReply(file, { ...speaker, body: reply.body }, now);
  if (plusOne !== undefined && plusOne !== plusOnesOf(file.thread).includes(speaker.author)) {
    file = withReply(file, { ...speaker, body: '', plusOne }, now);
  }
  // No agent may touch a discussion, so none could give it back.
  const isTakenBack = type === 'discussion' && file.fields.status === 'in-progress' && file.fields.claimedBy;
  const next = speaker.ai
    ? statusByAgent(file.fields.status, status, Boolean(reply))
    : (status ?? (isTakenBack ? 'open' : undefined));
  if (!next) return file;
  const claimedBy = speaker.ai && next === 'in-progress' ? speaker.author : undefined;
  // The status stays when a claim changes hands, and a merge needs a time to tell which claim is the later.
  if (next === 'in-progress' && next === file.fields.status && claimedBy !== file.fields.claimedBy)
    return withFields(file, { statusAt: timeAfter(file.fields.statusAt, now), claimedBy });
  return withFields(withStatus(file, next, now), { claimedBy });
}
