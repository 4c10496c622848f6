import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { MargoError } from '../MargoError.ts';

export const DEFAULT_MARGO_DIR = '.margo';

/** The folder itself, then each one above it. */
export function ancestorsOf(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestorsOf(parent)];
}

/** From `cwd` upward, never above the repository's root. */
export function searchPath(cwd: string): string[] {
  if (!existsSync(cwd))
    throw new MargoError('invalid', `There is no folder ${resolve(cwd)}. Check the path.`);
  const ancestors = ancestorsOf(realpathSync.native(cwd));
  const top = ancestors.findIndex((folder) => existsSync(join(folder, '.git')));
  return top < 0 ? ancestors : ancestors.slice(0, top + 1);
}

/** The nearest folder with a margo folder, else with a `package.json`. */
export function findAppRoot(cwd: string, margoDir = DEFAULT_MARGO_DIR): string {
  const folders = searchPath(cwd);
  const nearestWith = (name: string): string | undefined =>
    folders.find((folder) => existsSync(join(folder, name)));
  const root = nearestWith(margoDir) ?? nearestWith('package.json');
  if (root) return root;
  throw new MargoError(
    'not-found',
    `${resolve(cwd)} is not inside an app: no .margo folder or package.json was found. Go to your app's folder, or give --cwd.`,
  );
}

/** The app that a folder belongs to, even one with no margo folder yet below another that has one. */
export function nearestAppRoot(cwd: string, margoDir = DEFAULT_MARGO_DIR): string {
  const isApp = (folder: string): boolean =>
    [margoDir, 'package.json'].some((name) => existsSync(join(folder, name)));
  return searchPath(cwd).find(isApp) ?? resolve(cwd);
}
