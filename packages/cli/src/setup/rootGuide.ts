import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { lineEndOf } from '@margo/core';
import { splitLines } from '@margo/core/setup';
import type { App } from './App.ts';
import { portablePath } from './findFolders.ts';
import { BLOCK_END, BLOCK_START, findBlock, removeBlock, setBlock } from './markedBlock.ts';
import type { FileRecipe } from './planFile.ts';

/** In backticks, or bare. Earlier releases named a guide inside a sentence or a link. */
const GUIDE_PATH = /`@?([^`\r\n]+\/CLAUDE\.md)`|@?([^\s`(["'*]+\/CLAUDE\.md)/g;

/** Claude Code loads a file named after `@`, but ends the name at a space. */
function pointerLine(guidePath: string): string {
  return /\s/.test(guidePath) ? `- \`${guidePath}\`` : `- @${guidePath}`;
}

function blockFor(guidePaths: string[]): string {
  return [
    BLOCK_START,
    '## Comments on the running app (margo)',
    '',
    'People pin comments on the running app, and some are for you. Each app that uses margo has a guide:',
    '',
    ...guidePaths.map(pointerLine),
    `${BLOCK_END}\n`,
  ].join('\n');
}

function guidesIn(text: string): string[] {
  return [...text.matchAll(GUIDE_PATH)].map(([, quoted, bare = '']) => (quoted ?? bare).replace(/^\.\//, ''));
}

function listedGuides(markdown: string): string[] {
  const block = findBlock(markdown);
  return block ? guidesIn(markdown.slice(block.start, block.end)) : [];
}

function pointAt(markdown: string, guidePath: string): string {
  const block = findBlock(markdown);
  if (!block) return setBlock(markdown, blockFor([guidePath]));
  if (listedGuides(markdown).includes(guidePath)) return markdown;
  const line = pointerLine(guidePath) + lineEndOf(markdown);
  return markdown.slice(0, block.end) + line + markdown.slice(block.end);
}

function stopPointingAt(markdown: string, guidePath: string): string {
  const block = markdown.includes('<!-- margo:') ? findBlock(markdown) : null;
  if (!block) return markdown;
  if (listedGuides(markdown).every((path) => path === guidePath)) return removeBlock(markdown);
  const lines = splitLines(markdown.slice(block.start, block.end));
  const kept = lines.filter((line) => !guidesIn(line).includes(guidePath));
  return markdown.slice(0, block.start) + kept.join('') + markdown.slice(block.end);
}

/** CLAUDE.md, and AGENTS.md if the project has one that is not the same file. */
function guideFiles(projectRoot: string): string[] {
  const [claude, agents] = [join(projectRoot, 'CLAUDE.md'), join(projectRoot, 'AGENTS.md')];
  if (!existsSync(agents)) return [claude];
  return existsSync(claude) && realpathSync(claude) === realpathSync(agents) ? [claude] : [claude, agents];
}

/** The root's guides have one block, with a line for each app. */
export function rootGuideRecipes({ projectRoot, margoDir }: App): FileRecipe[] {
  const guidePath = portablePath(projectRoot, join(margoDir, 'CLAUDE.md'));
  return guideFiles(projectRoot).map((path) => ({
    path,
    fresh: blockFor([guidePath]),
    edit: (markdown: string): string => pointAt(markdown, guidePath),
    refresh: (markdown: string): string =>
      setBlock(markdown, blockFor([...new Set([...listedGuides(markdown), guidePath])])),
    undo: (markdown: string): string => stopPointingAt(markdown, guidePath),
  }));
}
