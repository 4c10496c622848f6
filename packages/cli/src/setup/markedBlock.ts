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
