import { lineEndOf } from '@margo/core';
import { appendLines } from './appendLines.ts';
import { Unsure } from './Unsure.ts';

export const BLOCK_START = '<!-- margo:start -->';
export const BLOCK_END = '<!-- margo:end -->';

/** Offsets of what lies between the markers' lines. */
export interface BlockRange {
  start: number;
  end: number;
}

/** Finds margo's block in markdown. A marker inside a sentence or a code fence is the user's text. */
export function findBlock(markdown: string): BlockRange | null {
  let fence: string | undefined;
  let start: number | undefined;
  for (const { 0: line, index } of markdown.matchAll(/^.+$/gm)) {
    const content = line.trim();
    if (fence) {
      if (content.startsWith(fence) && /^(`+|~+)$/.test(content)) fence = undefined;
    } else if (content === BLOCK_START) {
      start = index + line.length;
    } else if (content === BLOCK_END) {
      if (start === undefined) throw new Unsure(`it has ${BLOCK_END} without ${BLOCK_START}`);
      return { start, end: index };
    } else {
      fence = /^(`{3,}(?=[^`]*$)|~{3,})/.exec(content)?.[0];
    }
  }
  if (start !== undefined) throw new Unsure(`it has ${BLOCK_START} without ${BLOCK_END}`);
  if (fence) throw new Unsure('it ends inside a code fence');
  return null;
}

/** Puts `block`, which has the markers and a last line end, in place of the one there, or else at the end. */
export function setBlock(markdown: string, block: string): string {
  const found = findBlock(markdown);
  const lines = block.trimEnd().split('\n');
  if (!found) return appendLines(markdown, [...(markdown.trim() ? [''] : []), ...lines]);
  const inside = ['', ...lines.slice(1, -1), ''].join(lineEndOf(markdown));
  return markdown.slice(0, found.start) + inside + markdown.slice(found.end);
}

/** Removes the block, and the blank line that sets it apart. */
export function removeBlock(markdown: string): string {
  const found = markdown.includes('<!-- margo:') ? findBlock(markdown) : null;
  if (!found) return markdown;
  const before = markdown.slice(0, found.start).replace(/.*$/, '');
  const after = markdown.slice(found.end).replace(/^.*(\r\n|\n|\r)?/, '');
  if (before === '') return after.replace(/^\r?\n/, '');
  return before.replace(/(?<=\n)\r?\n$|(?<=\r)\r$/, '') + after;
}
