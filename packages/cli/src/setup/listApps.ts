import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { nearestAppRoot } from '@margo/core';
import { readApp } from './App.ts';
import { APP_DEPTH, foldersBelow } from './findFolders.ts';
import { findIntegration, findServedIntegration } from './findIntegration.ts';

export interface ListedApp {
  root: string;
  framework: string | null;
}

const WORKSPACE_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'turbo.json'];

async function isAppItself(folder: string): Promise<boolean> {
  const has = (name: string): boolean => existsSync(join(folder, name));
  if (has('.margo') || (has('package.json') && has('index.html'))) return true;
  if (!has('package.json')) return false;
  const app = await readApp(folder);
  if (await findServedIntegration(app)) return true;
  // A workspace's root often has a framework among its dependencies, or a Vite config for tests.
  return !app.manifest.workspaces && !WORKSPACE_FILES.some(has);
}

async function describeApp(root: string): Promise<ListedApp[]> {
  const app = await readApp(root);
  const { framework } = await findIntegration(app);
  return framework || 'dev' in app.manifest.scripts || 'start' in app.manifest.scripts
    ? [{ root, framework }]
    : [];
}

/** The apps below a monorepo's root. None where `cwd` is inside an app. */
export async function listApps(cwd: string): Promise<ListedApp[]> {
  const root = nearestAppRoot(cwd);
  // Outside a repository, a folder with no package.json may be a home folder: too much to search.
  const isProject = ['package.json', '.git'].some((name) => existsSync(join(root, name)));
  if (!isProject || (await isAppItself(root))) return [];
  const packages = foldersBelow(root, APP_DEPTH).filter((folder) => existsSync(join(folder, 'package.json')));
  // One package with a broken package.json must not hide the others.
  return (await Promise.all(packages.map((folder) => describeApp(folder).catch(() => [])))).flat();
}
