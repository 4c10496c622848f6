import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export type Files = Record<string, string | Buffer>;

export interface Team {
  root: string;
  remote: string;
  founder: string;
  clone(who: string, ...cloneArgs: string[]): string;
}

const scratchFolders: string[] = [];

/** A new empty folder outside the checkout. Call `removeScratchFolders` when done. */
export function scratchFolder(): string {
  // The native call also expands Windows' short names, which Vite refuses to serve.
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'margo-test-')));
  scratchFolders.push(folder);
  return folder;
}

/** Vite may still write its cache after it has closed, and Node's own retries do not look for new files. */
function removeTree(folder: string, triesLeft = 5): void {
  try {
    rmSync(folder, { recursive: true, force: true, maxRetries: 2 });
  } catch (error) {
    if (triesLeft === 0) throw error;
    removeTree(folder, triesLeft - 1);
  }
}

export function removeScratchFolders(): void {
  for (const folder of scratchFolders.splice(0)) {
    removeTree(folder);
  }
}

export function git(cwd: string, ...args: string[]): string {
  return execFileSync('git', args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] }).trimEnd();
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

export function commitFiles(folder: string, files: Files, message = 'Change the app'): string {
  writeFiles(folder, files);
  git(folder, 'add', '--', ...Object.keys(files));
  git(folder, 'commit', '-m', message);
  return git(folder, 'rev-parse', 'HEAD');
}

/** `pm` becomes `Sample pm <pm@example.test>`. */
export function setIdentity(folder: string, who: string): void {
  git(folder, 'config', 'user.name', `Sample ${who}`);
  git(folder, 'config', 'user.email', `${who}@example.test`);
}

/** A bare remote whose `main` holds `files`, and a way to clone it as someone. */
export function createTeam(files: Files = { 'package.json': '{}\n', 'app.js': 'one\n' }): Team {
  const root = scratchFolder();
  const remote = join(root, 'remote.git');
  git(root, 'init', '--bare', remote);
  const clone = (who: string, ...cloneArgs: string[]): string => {
    git(root, 'clone', ...cloneArgs, remote, who);
    setIdentity(join(root, who), who);
    return join(root, who);
  };
  const founder = clone('founder');
  commitFiles(founder, files, 'Start the app');
  git(founder, 'push', '-u', 'origin', 'main');
  return { root, remote, founder, clone };
}
