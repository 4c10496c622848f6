import { existsSync, readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { ancestorsOf, DEFAULT_MARGO_DIR, MargoError, nearestAppRoot } from '@margo/core';

/** As deep as `packages/team/apps/web`. */
export const APP_DEPTH = 4;

/** The nearest folder, from `start` upward, that holds `name`. */
export function findFolderWith(start: string, name: string): string | null {
  return ancestorsOf(start).find((folder) => existsSync(join(folder, name))) ?? null;
}

/**
 * Unlike the other commands, set-up prefers a near package.json to a far `.margo/`, or an app inside
 * another could never get its own. It never looks above the repository.
 */
export function findAppToSetUp(cwd: string): string {
  const folder = nearestAppRoot(cwd);
  if (['package.json', DEFAULT_MARGO_DIR].some((name) => existsSync(join(folder, name)))) return folder;
  throw new MargoError(
    'unavailable',
    `Found no package.json in ${cwd} or above it. Run this in your app's folder, or name it with --cwd. An app with no package.json needs only \`margo serve --target <its address>\`.`,
  );
}

/** Where agents look for CLAUDE.md and skills: the repository's root, or the app's folder without one. */
export function findProjectRoot(cwd: string): string {
  return findFolderWith(cwd, '.git') ?? findAppToSetUp(cwd);
}

/** With forward slashes, for text that is read on every system. */
export function portablePath(from: string, to: string): string {
  return relative(from, to).split(sep).join('/');
}

/** The folders down to `depth` levels below, without links, hidden folders and installed packages. */
export function foldersBelow(folder: string, depth: number): string[] {
  if (depth === 0) return [];
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && !/^(\.|node_modules$|vendor$)/.test(entry.name))
      .map(({ name }) => join(folder, name))
      .flatMap((child) => [child, ...foldersBelow(child, depth - 1)]);
  } catch {
    // Missing or unreadable, and so of no use to set-up.
    return [];
  }
}
