import { createCommentFile } from './edit.ts';
import { type CommentFile, isTombstone } from './parse.ts';
import { historyOf, REVISED_FIELDS, revisionsOf } from './revisions.ts';
import { replyKey } from './thread.ts';
import { formatTime } from './time.ts';

/** Names each reply and each current revision. One that the deleter had not seen revives a comment. */
export function contributionsOf(file: CommentFile): string[] {
  if (isTombstone(file)) return [];
  return [
    ...REVISED_FIELDS.flatMap((field) => revisionsOf(historyOf(file, field))),
    ...file.thread.blocks.map(({ reply }) => replyKey(reply)),
  ];
}

/** What stays in a deleted comment's place, so that an older copy elsewhere does not bring it back. */
export function tombstoneOf(id: string, file: CommentFile, now: number): CommentFile {
  const { status, statusAt, seenAtDelete = [] } = file.fields;
  const replaced = REVISED_FIELDS.flatMap((field) => historyOf(file, field).replaced);
  const seen = [...new Set([...seenAtDelete, ...replaced, ...contributionsOf(file)])].sort();
  return createCommentFile(
    { id, deletedAt: formatTime(now), status, statusAt, seenAtDelete: seen },
    'This comment was deleted. There is nothing to do.',
  );
}
