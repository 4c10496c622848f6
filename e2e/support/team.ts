import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { commitFiles, createTeam, git, writeFiles } from './repos.ts';
import { commentPath, openWorkspace } from './workspaces.ts';

/** A remote with a PM's clone and a developer's, each with a workspace that syncs only when asked. */
export async function twoClones(config) {
  const files = { 'package.json': '{}\n', 'app.js': 'one\n' };
  const team = createTeam(config ? { ...files, '.margo/config.json': JSON.stringify(config) } : files);
  const [pmClone, devClone] = [team.clone('pm'), team.clone('dev')];
  return { ...team, pmClone, devClone, pm: await openWorkspace(pmClone), dev: await openWorkspace(devClone) };
}

export function teammatePushes({ founder }, files = { 'app.js': 'two\n' }) {
  git(founder, 'pull', '--ff-only');
  const commit = commitFiles(founder, files);
  git(founder, 'push');
  return commit;
}

export async function syncInTurn(...workspaces) {
  for (const workspace of workspaces) await workspace.sync();
}

export async function commentsOf(workspace) {
  return (await workspace.list()).comments;
}

export function editByHand(clone, id, edit) {
  const path = join(clone, commentPath(id));
  writeFileSync(path, edit(readFileSync(path, 'utf8')));
}

export function writeScript(folder, name, body) {
  writeFiles(folder, { [name]: `#!/bin/sh\n${body}\n` });
  chmodSync(join(folder, name), 0o755);
  return join(folder, name);
}

/** Makes the remote refuse pushes to `main`, as a host's branch protection does. */
export function protectMain(remote) {
  return writeScript(
    remote,
    'hooks/update',
    '[ "$1" != refs/heads/main ] || { echo "protected branch" >&2; exit 1; }',
  );
}
