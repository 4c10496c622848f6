import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const scratchFolders = [];

/** A new empty folder outside the checkout. Call `removeScratchFolders` when done. */
export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'margo-test-')));
  scratchFolders.push(folder);
  return folder;
}

export function removeScratchFolders() {
  for (const folder of scratchFolders.splice(0)) {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

export function git(cwd, ...args) {
  return execFileSync('git', args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] }).trimEnd();
}

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

export function commitFiles(folder, files, message = 'Change the app') {
  writeFiles(folder, files);
  git(folder, 'add', '--', ...Object.keys(files));
  git(folder, 'commit', '-m', message);
  return git(folder, 'rev-parse', 'HEAD');
}

/** `pm` becomes `Sample pm <pm@example.test>`. */
export function setIdentity(folder, who) {
  git(folder, 'config', 'user.name', `Sample ${who}`);
  git(folder, 'config', 'user.email', `${who}@example.test`);
}

/** A bare remote whose `main` holds `files`, and a way to clone it as someone. */
export function createTeam(files = { 'package.json': '{}\n', 'app.js': 'one\n' }) {
  const root = scratchFolder();
  const remote = join(root, 'remote.git');
  git(root, 'init', '--bare', remote);
  const clone = (who, ...cloneArgs) => {
    git(root, 'clone', ...cloneArgs, remote, who);
    setIdentity(join(root, who), who);
    return join(root, who);
  };
  const founder = clone('founder');
  commitFiles(founder, files, 'Start the app');
  git(founder, 'push', '-u', 'origin', 'main');
  return { root, remote, founder, clone };
}
