import { withFields } from './edit.ts';
import { otherKeysThatDiffer, statusSince } from './merge.ts';
import { type CommentFile, isTombstone } from './parse.ts';
import { historySince, REVISED_FIELDS, withHistory } from './revisions.ts';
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
