import { inMegabytes, MAX_FILE_BYTES } from '../limits.ts';
import type { Comment } from '../shared/api.ts';
import { lineAt } from '../text/lines.ts';
import { LimitError } from './FormatError.ts';
import { type Fields, knownRole, readFields } from './fields.ts';
import { readFrontMatter } from './frontMatter.ts';
import { plusOnesOf, readThread, type Thread } from './thread.ts';

/** A comment's text with what was read from it. Edits return a new one. */
export interface CommentFile {
  text: string;
  fields: Fields;
  contentStart: number;
  thread: Thread;
}

export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES)
    throw new LimitError(1, `the file is larger than ${inMegabytes(MAX_FILE_BYTES)}; shorten it`);
}

/** Throws a `FormatError`. Every edit and merge ends here, so none makes a file that cannot be read. */
export function parseCommentFile(text: string): CommentFile {
  checkFileSize(Buffer.byteLength(text));
  const front = readFrontMatter(text);
  const { contentStart } = front;
  return {
    text,
    fields: readFields(front, text),
    contentStart,
    thread: readThread(text.slice(contentStart), lineAt(text, contentStart)),
  };
}

export function isTombstone(file: CommentFile): boolean {
  return Boolean(file.fields.deletedAt);
}

/** The file's name decides the id. */
export function toComment(id: string, { fields, thread }: CommentFile): Comment {
  const plusOnes = plusOnesOf(thread);
  const role = knownRole(fields.role);
  return {
    id,
    type: fields.type,
    status: fields.status,
    ...(fields.statusAt && { statusAt: fields.statusAt }),
    ...(fields.status === 'in-progress' && fields.claimedBy && { claimedBy: fields.claimedBy }),
    author: fields.author,
    ...(fields.ai && { ai: true }),
    ...(fields.authorName && { authorName: fields.authorName }),
    ...(role && { role }),
    ...(fields.branch && { branch: fields.branch }),
    created: fields.created ?? '',
    target: fields.target ?? null,
    ...(fields.previousTarget && { previousTarget: fields.previousTarget }),
    body: thread.body,
    ...(fields.suggestion?.length && { suggestion: fields.suggestion }),
    // Text that someone typed below a +1 is a reply too.
    replies: thread.blocks.flatMap(({ reply: { plusOne, ...reply } }) =>
      plusOne === undefined || reply.body ? [reply] : [],
    ),
    ...(plusOnes.length > 0 && { plusOnes }),
    ...(fields.conflicts?.length && { conflicts: fields.conflicts }),
  };
}
