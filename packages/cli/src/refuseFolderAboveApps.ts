import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { DEFAULT_MARGO_DIR, findApp, MargoError, nearestAppRoot, oneLine } from '@margo/core';
import { APP_DEPTH, findFolderWith, foldersBelow, portablePath } from './setup/findFolders.ts';

function hasMargoFolder(cwd: string): boolean {
  try {
    const { appRoot, margoDir } = findApp(cwd);
    return margoDir !== DEFAULT_MARGO_DIR || existsSync(resolve(appRoot, margoDir));
  } catch {
    return false;
  }
}

/**
 * A monorepo's root has a `package.json` too. Taken for an app, it would report an empty inbox, and keep new comments
 * where no overlay shows them.
 */
export function refuseFolderAboveApps(cwd: string): void {
  // Outside a repository this may be a home folder: too much to search.
  if (hasMargoFolder(cwd) || !findFolderWith(cwd, '.git')) return;
  const apps = foldersBelow(nearestAppRoot(cwd), APP_DEPTH)
    .filter((folder) => existsSync(join(folder, DEFAULT_MARGO_DIR)))
    .map((folder) => oneLine(portablePath(cwd, folder)));
  if (apps.length === 0) return;
  throw new MargoError(
    'not-found',
    `margo is not set up in this folder, but in ${apps.join(', ')}. Run this there, or add --cwd ${apps.length > 1 ? '<folder>' : apps[0]}.`,
  );
}
