import { withFields, withReplyBlocks } from './edit.ts';
import { otherKeysThatDiffer, statusSince } from './merge.ts';
import { type CommentFile, isTombstone } from './parse.ts';
import { historySince, REVISED_FIELDS, withHistory } from './revisions.ts';
import { type ReplyBlock, replyKey } from './thread.ts';
import { timeAfter } from './time.ts';

/** Adds the stamps that an edit by hand lacks, so that `edited` outranks `before` in any later merge. */
export function stampEdits(before: CommentFile, edited: CommentFile, now: number): CommentFile {
  if (isTombstone(before) || isTombstone(edited)) return edited;
  let stamped = withFields(edited, statusSince(before, edited, now));
  for (const field of REVISED_FIELDS)
    stamped = withHistory(stamped, field, historySince(before, edited, field));
  const unstampedKeys =
    edited.fields.editedAt === before.fields.editedAt &&
    // A key that only one side has needs no stamp: the merge keeps it.
    otherKeysThatDiffer(before, edited).some((key) => key in before.fields && key in edited.fields);
  return unstampedKeys ? withFields(stamped, { editedAt: timeAfter(before.fields.editedAt, now) }) : stamped;
}

/** `before` without the replies that `edited` has reworded, so that a merge does not keep both wordings. */
export function withoutReworded(before: CommentFile, edited: CommentFile): CommentFile {
  const whoAndWhen = ({ reply }: ReplyBlock): string => `${reply.author} ${reply.created}`;
  const known = new Set(before.thread.blocks.map(({ reply }) => replyKey(reply)));
  const kept = new Set(edited.thread.blocks.map(({ reply }) => replyKey(reply)));
  const reworded = new Set(
    edited.thread.blocks.filter(({ reply }) => !known.has(replyKey(reply))).map(whoAndWhen),
  );
  const blocks = before.thread.blocks.filter(
    (block) => kept.has(replyKey(block.reply)) || !reworded.has(whoAndWhen(block)),
  );
  return withReplyBlocks(
    before,
    blocks.map(({ source }) => source),
  );
}
