import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test } from 'vitest';
import { runMargo } from '../../../../e2e/support/cli.ts';
import {
  commitFiles,
  createTeam,
  git,
  scratchFolder,
  setIdentity,
  writeFiles,
} from '../../../../e2e/support/repos.ts';
import {
  commentsOf,
  syncInTurn,
  teammatePushes,
  twoClones,
  writeScript,
} from '../../../../e2e/support/team.ts';
import {
  cleanUp,
  comment,
  commentPath,
  filesAt,
  openWorkspace,
  personalState,
  repliesOf,
  reply,
} from '../../../../e2e/support/workspaces.ts';

afterEach(cleanUp);

async function commentAndSync(folder) {
  const workspace = await openWorkspace(folder);
  const id = await comment(workspace);
  return { workspace, id, state: await workspace.sync() };
}

test('two apps below the root, in paths with spaces and accents, each publish only their own', async () => {
  const [shop, admin] = ['apps/café [new]', 'apps/admin'];
  const team = createTeam({
    [`${shop}/package.json`]: '{}',
    [`${admin}/package.json`]: '{}',
    [`${admin}/.margo/config.json`]: '{"git":{"autoPush":false}}',
  });
  git(team.root, 'clone', team.remote, "Dev's Ördner");
  const clone = join(team.root, "Dev's Ördner");
  setIdentity(clone, 'dev');
  const held = await commentAndSync(join(clone, admin));
  const sent = await commentAndSync(join(clone, shop));
  expect(sent.state).toMatchObject({ dirty: false, sync: { state: 'synced' } });
  expect(filesAt(team.remote).filter((path) => path.includes('comments/'))).toEqual([
    `${shop}/${commentPath(sent.id)}`,
  ]);
  expect(await commentsOf(held.workspace)).toMatchObject([{ id: held.id }]);

  await reply(sent.workspace, sent.id, 'Again.');
  await sent.workspace.commitPending();
  git(clone, 'pull', '--no-rebase', '--no-edit');
  expect(git(clone, 'status', '--porcelain')).toBe('');
});

test('a remote by another name, with a push URL of its own', async () => {
  const team = createTeam();
  const clone = team.clone('dev', '--origin', 'company');
  git(clone, 'config', `url.${team.remote}.insteadOf`, 'short:');
  git(clone, 'remote', 'set-url', '--push', 'company', 'short:');
  git(clone, 'tag', '-a', 'private', '-m', 'Mine');
  git(clone, 'config', 'push.followTags', 'true');
  const { id, state } = await commentAndSync(clone);
  expect(state).toMatchObject({ defaultBranch: 'main', ahead: 0, sync: { state: 'synced' } });
  expect(filesAt(clone, 'company/main')).toContain(commentPath(id));
  expect(git(team.remote, 'tag')).toBe('');
});

test('a shallow clone', async () => {
  const team = createTeam();
  teammatePushes(team);
  git(team.root, 'clone', '--depth=1', `file://${team.remote}`, 'shallow');
  const clone = join(team.root, 'shallow');
  setIdentity(clone, 'dev');
  teammatePushes(team, { 'app.js': 'three\n' });
  const { id, state } = await commentAndSync(clone);
  expect(state).toMatchObject({ ahead: 0, behind: 0, sync: { state: 'synced' } });
  expect(filesAt(team.remote)).toContain(commentPath(id));
  expect(git(clone, 'rev-parse', '--is-shallow-repository')).toBe('true');
});

test('core.autocrlf', async () => {
  const { pm, clone, remote } = await twoClones();
  const id = await comment(pm);
  await pm.sync();
  const windows = clone('windows', '-c', 'core.autocrlf=true', '-c', 'core.safecrlf=true');
  const { workspace } = await commentAndSync(windows);
  await reply(workspace, id, 'One.\nTwo.');
  await reply(pm, id, 'Three.');
  await syncInTurn(pm, workspace, pm);
  expect(await repliesOf(pm, id)).toEqual(['One.\nTwo.', 'Three.']);
  expect(await commentsOf(workspace)).toEqual(await commentsOf(pm));
  expect(git(remote, 'show', `main:${commentPath(id)}`)).not.toContain('\r');
  expect(git(windows, 'status', '-sb')).toBe('## main...origin/main');
});

test('a linked worktree, whose unsent comment outlives it', async () => {
  const { devClone, dev, root, remote } = await twoClones();
  const worktree = join(root, 'worktree');
  git(devClone, 'worktree', 'add', '-b', 'feature', worktree);
  git(worktree, 'push', '-u', 'origin', 'feature');
  const { workspace, state } = await commentAndSync(worktree);
  expect(state).toMatchObject({ branch: 'feature', ahead: 0, sync: { state: 'synced' } });
  const id = await comment(workspace);
  git(devClone, 'worktree', 'remove', '--force', worktree);
  await dev.sync();
  expect(filesAt(remote, 'feature')).toContain(commentPath(id));
});

test('a sparse checkout keeps the files that it leaves out', async () => {
  const team = createTeam({ 'web/package.json': '{}', 'api/main.go': 'package main\n' });
  const clone = team.clone('dev');
  git(clone, 'sparse-checkout', 'set', 'web');
  const { id } = await commentAndSync(join(clone, 'web'));
  expect(filesAt(team.remote)).toEqual(['api/main.go', `web/${commentPath(id)}`, 'web/package.json']);
  expect([git(clone, 'status', '-sb'), existsSync(join(clone, 'api'))]).toEqual([
    '## main...origin/main',
    false,
  ]);
});

test('a repository that appears, gets its first commit, then a remote', async () => {
  const [folder, remote] = [scratchFolder(), scratchFolder()];
  writeFiles(folder, { 'package.json': '{}' });
  const workspace = await openWorkspace(folder);
  await workspace.introduce({ name: 'Sample dev', email: 'dev@example.test' });
  const first = await comment(workspace);
  expect((await workspace.sync()).sync).toMatchObject({ state: 'local-only', reason: 'no-repository' });
  git(folder, 'init');
  setIdentity(folder, 'dev');
  await workspace.gitState();
  const second = await comment(workspace);
  expect(await workspace.sync()).toMatchObject({
    branch: 'main',
    commit: null,
    sync: { state: 'local-only' },
  });

  commitFiles(folder, { 'package.json': '{}' });
  git(remote, 'init', '--bare');
  git(folder, 'remote', 'add', 'origin', remote);
  expect((await workspace.sync()).sync).toMatchObject({ reason: 'no-upstream', pending: 2 });
  git(folder, 'push', '-u', 'origin', 'main');
  expect((await workspace.sync()).sync).toMatchObject({ state: 'synced', pending: 0 });
  expect(filesAt(remote)).toEqual([...[first, second].sort().map(commentPath), 'package.json']);
});

describe('where it is unclear where a comment should go, it is kept and nothing is pushed', () => {
  test.each([
    ['other-upstream', (clone) => git(clone, 'switch', '-c', 'feature', '--track', 'origin/main')],
    ['other-upstream', (clone) => git(clone, 'config', 'remote.pushDefault', 'fork')],
    ['ignored', (clone) => writeFiles(clone, { '.gitignore': '.margo\n' })],
    ['bad-config', (clone) => writeFiles(clone, { '.margo/config.json': '{ "git": { "autoPush": fals' })],
    ['operation', (clone) => git(clone, 'bisect', 'start')],
    [
      'no-upstream',
      (clone, remote) => {
        git(clone, 'switch', '-c', 'merged');
        git(clone, 'push', '-u', 'origin', 'merged');
        git(remote, 'branch', '-D', 'merged');
      },
    ],
  ])('%s (%#)', async (reason, prepare) => {
    const { clone, remote } = createTeam();
    const dev = clone('dev');
    prepare(dev, remote);
    const refs = git(remote, 'for-each-ref');
    const { workspace, id, state } = await commentAndSync(dev);
    expect(state.sync).toMatchObject({ state: 'paused', reason, pending: 1, message: expect.any(String) });
    expect(git(remote, 'for-each-ref')).toBe(refs);
    expect(await commentsOf(workspace)).toMatchObject([{ id }]);
  });
});

describe('a setting that is off', () => {
  test.each([
    ['autoCommit', 'auto-commit-off', 0],
    ['autoPush', 'auto-push-off', 1],
  ])('%s', async (setting, reason, ahead) => {
    const { pm, remote } = await twoClones({ git: { [setting]: false } });
    const id = await comment(pm);
    expect(await pm.sync()).toMatchObject({ ahead, sync: { state: 'paused', reason, pending: 1 } });
    expect(filesAt(remote)).not.toContain(commentPath(id));
    expect((await pm.sync({ send: true })).sync.state).toBe('synced');
    expect(filesAt(remote)).toContain(commentPath(id));
  });

  test('pullBeforePush', async () => {
    const team = await twoClones({ git: { pullBeforePush: false } });
    const { pm, pmClone } = team;
    await comment(pm);
    expect((await pm.sync()).sync.state).toBe('synced');
    const before = personalState(pmClone);
    teammatePushes(team);
    await comment(pm);
    expect((await pm.sync()).sync).toMatchObject({ state: 'paused', reason: 'behind', pending: 1 });
    expect(personalState(pmClone)).toEqual(before);
    git(pmClone, 'pull', '--rebase');
    expect((await pm.sync()).sync.state).toBe('synced');
  });

  test('pullCode', async () => {
    const team = await twoClones({ git: { pullCode: false } });
    const before = personalState(team.pmClone);
    teammatePushes(team);
    expect((await team.pm.sync()).newerVersion).toEqual({ canUpdate: true });
    expect(personalState(team.pmClone)).toEqual(before);
  });
});

test('commits and twins are signed as the user signs, and a signer that fails is reported', async () => {
  const { dev, devClone, root, remote } = await twoClones();
  commitFiles(devClone, { 'mine.js': 'mine\n' });
  git(devClone, 'config', 'commit.gpgsign', 'true');
  git(devClone, 'config', 'gpg.program', writeScript(root, 'signer', 'exit 1'));
  await comment(dev);
  expect((await dev.sync()).sync).toMatchObject({
    state: 'paused',
    reason: 'git-failed',
    detail: expect.stringMatching(/sign/),
  });

  const signature = '-----BEGIN PGP SIGNATURE-----\\n\\nstand-in\\n-----END PGP SIGNATURE-----\\n';
  writeScript(
    root,
    'signer',
    `cat >/dev/null; printf '\\n[GNUPG:] SIG_CREATED \\n' >&2; printf -- '${signature}'`,
  );
  expect((await dev.sync()).sync.state).toBe('synced');
  for (const repository of [devClone, remote])
    expect(git(repository, 'cat-file', 'commit', 'main')).toContain('gpgsig ');
});

test("the user's GIT_SSH_COMMAND carries fetch and push", async () => {
  const { dev, devClone, root, remote } = await twoClones();
  // A stand-in for ssh that runs the remote's command on this machine.
  const ssh = writeScript(root, 'ssh', 'for last; do :; done; exec sh -c "$last"');
  git(devClone, 'remote', 'set-url', 'origin', `localhost:${remote}`);
  const id = await comment(dev);
  expect(runMargo(devClone, ['sync'], { env: { GIT_SSH_COMMAND: ssh } }).status).toBe(0);
  expect(filesAt(remote)).toContain(commentPath(id));
});
