import { BOM, decodeText } from '../text/encoding.ts';
import { lineAt, splitLines } from '../text/lines.ts';
import { FormatError } from './FormatError.ts';
import { merge } from './merge.ts';
import { type CommentFile, parseCommentFile } from './parse.ts';

export const MAX_FILE_BYTES = 5 * 1024 * 1024;

/** No Western word has this many accented letters in a row; Cyrillic or Chinese read as Windows-1252 does. */
const FOREIGN_CODE_PAGE = /[\xA1-\xFF]{4}/;

type Section = 'both' | 'ours' | 'base' | 'theirs';

function sectionAfter(line: string, section: Section): Section {
  if (section === 'both') return /^<{7}(\s|$)/.test(line) ? 'ours' : section;
  if (section === 'theirs') return /^>{7}(\s|$)/.test(line) ? 'both' : section;
  if (/^={7}\s*$/.test(line)) return 'theirs';
  return /^\|{7}(\s|$)/.test(line) ? 'base' : section;
}

/** The two files that git's conflict markers stand for, or null if the text holds no whole conflict. */
function splitConflict(text: string): [string, string] | null {
  if (!text.includes('<<<<<<<')) return null;
  let [ours, theirs] = ['', ''];
  let section: Section = 'both';
  for (const line of splitLines(text)) {
    const next = sectionAfter(line, section);
    if (next === section && (section === 'both' || section === 'ours')) ours += line;
    if (next === section && (section === 'both' || section === 'theirs')) theirs += line;
    section = next;
  }
  return section === 'both' && ours !== text ? [ours, theirs] : null;
}

/** Reads a comment as people and git leave it. Its text is what the next write stores, as UTF-8. */
export function readCommentFile(bytes: Buffer): CommentFile {
  if (bytes.length > MAX_FILE_BYTES) throw new FormatError(1, 'the file is larger than 5 MB; shorten it');
  const decoded = decodeText(bytes);
  const foreign = decoded.encoding === 'windows-1252' ? FOREIGN_CODE_PAGE.exec(decoded.text) : null;
  if (foreign)
    throw new FormatError(
      lineAt(decoded.text, foreign.index),
      'the text encoding is unclear; save the file as UTF-8',
    );
  const lines = decoded.text.includes('\n') ? decoded.text : decoded.text.replaceAll('\r', '\n');
  const text = decoded.bom && decoded.encoding === 'utf-8' ? BOM + lines : lines;
  const sides = splitConflict(text);
  return sides ? merge(null, parseCommentFile(sides[0]), parseCommentFile(sides[1])) : parseCommentFile(text);
}

export function tryReadCommentFile(bytes: Buffer | null): CommentFile | null {
  try {
    return bytes && readCommentFile(bytes);
  } catch {
    return null;
  }
}
