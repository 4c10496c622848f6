import { lineEndOf } from '@margo/core';
import { appendLines } from './appendLines.ts';
import { BLOCK_END, BLOCK_START, findBlock } from './markedBlock.ts';
import type { FileRecipe } from './planFile.ts';

/** Claude Code loads a file named after `@`, but ends the name at a space. */
function pointerLine(guidePath: string): string {
  return /\s/.test(guidePath) ? `- \`${guidePath}\`` : `- @${guidePath}`;
}

function blockLines(guidePath: string): string[] {
  return [
    BLOCK_START,
    '## Comments on the running app (margo)',
    '',
    'People pin comments on the running app, and some are for you. Each app that uses margo has a guide:',
    '',
    pointerLine(guidePath),
    BLOCK_END,
  ];
}

/** The path must stand alone: `.margo/CLAUDE.md` is also the end of `web/.margo/CLAUDE.md`. */
function mentions(block: string, guidePath: string): boolean {
  return block
    .split(guidePath)
    .slice(0, -1)
    .some((before) => /[\s`(["'*]@?(\.\/)?$/.test(before));
}

function pointAt(markdown: string, guidePath: string): string {
  const block = findBlock(markdown);
  if (!block) return appendLines(markdown, [...(markdown.trim() ? [''] : []), ...blockLines(guidePath)]);
  if (mentions(markdown.slice(block.start, block.end), guidePath)) return markdown;
  const line = pointerLine(guidePath) + lineEndOf(markdown);
  return markdown.slice(0, block.end) + line + markdown.slice(block.end);
}

/** The root CLAUDE.md has one block, with a line for each app. `guidePath` is relative to the root. */
export function rootGuideRecipe(path: string, guidePath: string): FileRecipe {
  return {
    path,
    fresh: appendLines('', blockLines(guidePath)),
    edit: (markdown: string): string => pointAt(markdown, guidePath),
  };
}
