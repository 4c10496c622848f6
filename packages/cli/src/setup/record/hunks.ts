import { withLineEnd } from '@margo/core';
import { shortHash, splitLines } from '@margo/core/setup';
import { diffLines } from 'diff';

/** Lines that margo wrote in. It holds none of their text, which may be from a file that is not committed. */
export interface Hunk {
  lines: number;
  hash: string;
  /** What margo inserted, as `start+length` pairs with spaces between. */
  inserted: string;
}

/** A line end counts as one character, since a teammate's checkout may have the other kind. */
function charactersOf(text: string): string[] {
  return text.match(/\r\n|[\s\S]/g) ?? [];
}

function hashOf(text: string): string {
  return shortHash(withLineEnd(text, '\n'));
}

/** Null unless `after` is `before` with text inserted. */
function hunkOf(before: string, after: string): Hunk | null {
  const original = charactersOf(before);
  const runs: { start: number; length: number }[] = [];
  let matched = 0;
  for (const [index, character] of charactersOf(after).entries()) {
    const run = runs.at(-1);
    if (character === original[matched]) matched += 1;
    else if (run && run.start + run.length === index) run.length += 1;
    else runs.push({ start: index, length: 1 });
  }
  if (matched < original.length) return null;
  const inserted = runs.map(({ start, length }) => `${start}+${length}`).join(' ');
  return { lines: splitLines(after).length, hash: hashOf(after), inserted };
}

/** None for an edit that did more than insert. */
export function findHunks(before: string, after: string): Hunk[] {
  const changes = [{ before: '', after: '' }];
  for (const { added, removed, value } of diffLines(before, after)) {
    const change = changes.at(-1);
    if (change && added) change.after += value;
    else if (change && removed) change.before += value;
    else changes.push({ before: '', after: '' });
  }
  const hunks = changes
    .filter((each) => each.before !== each.after)
    .map((each) => hunkOf(each.before, each.after));
  return hunks.every((hunk) => hunk !== null) ? hunks : [hunkOf(before, after) ?? []].flat();
}

/** The text without what the hunks inserted, wherever they have moved to. Null if one has been edited. */
export function revertHunks(text: string, hunks: Hunk[]): string | null {
  const lines = splitLines(text);
  let from = 0;
  for (const { lines: count, hash, inserted } of hunks) {
    const windowAt = (index: number): string => lines.slice(index, index + count).join('');
    const at = lines.findIndex((_line, index) => index >= from && hashOf(windowAt(index)) === hash);
    if (at < 0) return null;
    const characters = charactersOf(windowAt(at));
    for (const [, start, length] of inserted.matchAll(/(\d+)\+(\d+)/g)) {
      characters.fill('', Number(start), Number(start) + Number(length));
    }
    lines.splice(at, count, characters.join(''));
    from = at + 1;
  }
  return lines.join('');
}
