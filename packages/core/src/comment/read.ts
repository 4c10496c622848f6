import { BOM } from '../text/encoding.ts';
import { decodeFile } from './decodeFile.ts';
import { merge } from './merge.ts';
import { type CommentFile, checkFileSize, parseCommentFile } from './parse.ts';

const MARKER_LINE = /(?<=^|\n)[<=>|]{7}[^\n]*\n?/g;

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
  let offset = 0;
  for (const { 0: line, index } of text.matchAll(MARKER_LINE)) {
    const next = sectionAfter(line, section);
    if (next === section) continue;
    if (section === 'both' || section === 'ours') ours += text.slice(offset, index);
    if (section === 'both' || section === 'theirs') theirs += text.slice(offset, index);
    section = next;
    offset = index + line.length;
  }
  const rest = text.slice(offset);
  return section === 'both' && offset > 0 ? [ours + rest, theirs + rest] : null;
}

/** Reads a comment as people and git leave it. Its text is what the next write stores, as UTF-8. */
export function readCommentFile(bytes: Buffer): CommentFile {
  checkFileSize(bytes.length);
  const decoded = decodeFile(bytes);
  const text = decoded.bom && decoded.encoding === 'utf-8' ? BOM + decoded.text : decoded.text;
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
