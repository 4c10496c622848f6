import { resolve } from 'node:path';
import { margoDirOf } from '@margo/core/setup';
import { findAppToSetUp, findProjectRoot } from './findFolders.ts';
import { findPackageManager, type PackageManager } from './packageManager.ts';
import { type Manifest, readManifest } from './readManifest.ts';

/** What the set-up commands know of the app that they run in. Paths are absolute. */
export interface App {
  root: string;
  projectRoot: string;
  margoDir: string;
  manifest: Manifest;
  packageManager: PackageManager;
}

export async function readApp(cwd: string): Promise<App> {
  const root = findAppToSetUp(cwd);
  return {
    root,
    projectRoot: findProjectRoot(root),
    margoDir: resolve(root, margoDirOf(root)),
    manifest: await readManifest(root),
    packageManager: await findPackageManager(root),
  };
}
