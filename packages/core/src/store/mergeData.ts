import { mergeDecisions } from '../comment/decisions.ts';
import { FormatError } from '../comment/FormatError.ts';
import { merge, sameText } from '../comment/merge.ts';
import type { CommentFile } from '../comment/parse.ts';
import { tryReadCommentFile } from '../comment/read.ts';
import { stampEdits, withoutReworded } from '../comment/stampEdits.ts';
import { decodeText } from '../text/encoding.ts';
import { kindOf } from './dataPaths.ts';
import { isOversized } from './dataSize.ts';

function textOf(bytes: Buffer): string {
  return decodeText(bytes).text;
}

/** Equal but for line ends, which git converts between a blob and its file. */
export function sameData(name: string, a: Buffer | null, b: Buffer | null): boolean {
  if (!a || !b || isOversized(a) || isOversized(b)) return a === b;
  return (
    a.equals(b) || (kindOf(name) !== 'attachment' && sameText(a.toString('latin1'), b.toString('latin1')))
  );
}

export function isReadable(name: string, content: Buffer): boolean {
  return kindOf(name) === 'comment' ? tryReadCommentFile(content) !== null : !isOversized(content);
}

/** Null if the result would not be readable, as when two threads together pass a limit. */
function bytesOf(make: () => CommentFile, sources: [CommentFile, Buffer][]): Buffer | null {
  try {
    const { text } = make();
    return sources.find(([file]) => file.text === text)?.[1] ?? Buffer.from(text);
  } catch (error) {
    if (error instanceof FormatError) return null;
    throw error;
  }
}

/** `merge` for any file of comment data. Gives `ours` itself if `theirs` adds nothing, and null if one is unreadable. */
export function mergeData(name: string, base: Buffer | null, ours: Buffer, theirs: Buffer): Buffer | null {
  // An attachment is named after its content, so there is nothing to choose between.
  if (kindOf(name) === 'attachment' || sameData(name, ours, theirs) || sameData(name, base, theirs))
    return ours;
  if (sameData(name, base, ours)) return theirs;
  if (isOversized(ours) || isOversized(theirs)) return null;
  if (kindOf(name) === 'decisions') {
    const merged = mergeDecisions(base && textOf(base), textOf(ours), textOf(theirs));
    const content = merged === textOf(ours) ? ours : Buffer.from(merged);
    return isOversized(content) ? null : content;
  }
  const [ourFile, theirFile] = [tryReadCommentFile(ours), tryReadCommentFile(theirs)];
  if (!ourFile || !theirFile) return null;
  return bytesOf(
    () => merge(tryReadCommentFile(base), ourFile, theirFile),
    [
      [ourFile, ours],
      [theirFile, theirs],
    ],
  );
}

/** `stampEdits` for any file of comment data. Gives `edited` itself if it needs no stamp. */
export function stampData(name: string, before: Buffer | null, edited: Buffer, now: number): Buffer {
  if (kindOf(name) !== 'comment') return edited;
  const [beforeFile, editedFile] = [tryReadCommentFile(before), tryReadCommentFile(edited)];
  if (!beforeFile || !editedFile) return edited;
  return bytesOf(() => stampEdits(beforeFile, editedFile, now), [[editedFile, edited]]) ?? edited;
}

/**
 * Makes sure that a file holds what was saved to it. Since then a person may have edited it further, or git
 * may have put an older version in its place or removed it. Null if the file is unreadable.
 */
export function withSaved(name: string, current: Buffer | null, saved: Buffer, now = 0): Buffer | null {
  if (!current) return saved;
  if (sameData(name, current, saved)) return current;
  const [savedFile, file] =
    kindOf(name) === 'comment' ? [tryReadCommentFile(saved), tryReadCommentFile(current)] : [];
  if (!savedFile || !file) return mergeData(name, null, current, saved);
  return bytesOf(
    () => merge(null, stampEdits(savedFile, file, now), withoutReworded(savedFile, file)),
    [
      [file, current],
      [savedFile, saved],
    ],
  );
}
