import { execFile } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterEach, expect, test } from 'vitest';
import { commitFiles, createTeam, git, writeFiles } from '../../../../e2e/support/repos.ts';
import { teammatePushes, writeScript } from '../../../../e2e/support/team.ts';
import {
  cleanUp,
  comment,
  commentPath,
  filesAt,
  openWorkspace,
  personalState,
} from '../../../../e2e/support/workspaces.ts';

afterEach(cleanUp);

const APP_FILES = ['app.js', 'package.json'];

async function devWith(prepare) {
  const team = createTeam();
  const dev = team.clone('dev');
  prepare(dev, team);
  return { ...team, dev, workspace: await openWorkspace(dev), before: personalState(dev) };
}

test('a staged file and an uncommitted edit are neither published nor changed', async () => {
  const { dev, remote, workspace, before } = await devWith((clone) => {
    writeFiles(clone, { 'staged.js': 'staged\n', '.margo/notes.txt': 'mine\n', '.margo/config.json': '{}' });
    git(clone, 'add', 'staged.js', '.margo/notes.txt');
    writeFiles(clone, { 'staged.js': 'staged, then edited\n', 'app.js': 'edited\n' });
  });
  const status = git(dev, 'status', '--porcelain');
  const id = await comment(workspace);
  expect((await workspace.sync()).sync.state).toBe('synced');

  expect(filesAt(remote)).toEqual([commentPath(id), ...APP_FILES]);
  expect(git(remote, 'show', 'main:app.js')).toBe('one');
  expect(git(dev, 'rev-parse', 'HEAD')).toBe(git(remote, 'rev-parse', 'main'));
  expect(personalState(dev)).toEqual(before);
  expect(git(dev, 'status', '--porcelain')).toBe(status);
});

test.each(['--rebase', '--no-rebase'])(
  'an unpushed commit stays unpushed, and pull %s is clean after it',
  async (how) => {
    const { dev, remote, workspace, before } = await devWith((clone) => {
      commitFiles(clone, { 'secret.js': 'unfinished\n' });
    });
    const unpushed = git(dev, 'rev-parse', 'HEAD');
    const id = await comment(workspace);
    await workspace.sync();
    await workspace.update(id, { reply: { body: 'More.' }, status: 'blocked' });
    expect((await workspace.sync()).sync.state).toBe('synced');

    expect(filesAt(remote)).toEqual([commentPath(id), ...APP_FILES]);
    expect(() => git(remote, 'cat-file', '-e', unpushed)).toThrow();
    expect(git(dev, 'rev-parse', 'HEAD~2')).toBe(unpushed);
    expect(personalState(dev)).toEqual(before);

    git(dev, 'pull', how, '--no-edit');
    expect(git(dev, 'status', '--porcelain')).toBe('');
    expect(await workspace.get(id)).toMatchObject({ status: 'blocked', replies: [{ body: 'More.' }] });
  },
);

test('a dirty tree that is behind gets no code, yet its comment goes out', async () => {
  const team = await devWith((clone) => writeFiles(clone, { 'app.js': 'mine\n' }));
  const { dev, remote, workspace, before } = team;
  teammatePushes(team);
  const id = await comment(workspace);
  expect(await workspace.sync()).toMatchObject({
    dirty: true,
    newerVersion: { canUpdate: false },
    sync: { state: 'synced' },
  });
  await expect(workspace.getNewerVersion()).rejects.toThrow(/work of its own/);

  expect(filesAt(remote)).toContain(commentPath(id));
  expect(git(remote, 'show', 'main:app.js')).toBe('two');
  expect(personalState(dev)).toEqual(before);
});

test('a clean clone follows its upstream, leaving one line of history', async () => {
  const team = await devWith(() => {});
  const { dev, remote, workspace } = team;
  teammatePushes(team);
  await comment(workspace);
  expect(await workspace.sync()).toMatchObject({ ahead: 0, behind: 0, dirty: false });
  expect(readFileSync(join(dev, 'app.js'), 'utf8')).toBe('two\n');
  expect(git(dev, 'rev-parse', 'HEAD', 'origin/main')).toBe(git(remote, 'rev-parse', 'main', 'main'));
  expect(git(dev, 'status', '--porcelain')).toBe('');
});

test('a clone with an untracked file gets new code only when someone asks', async () => {
  const team = await devWith((clone) => writeFiles(clone, { 'sketch.txt': 'mine\n' }));
  teammatePushes(team);
  expect((await team.workspace.sync()).newerVersion).toEqual({ canUpdate: true });
  expect(personalState(team.dev)).toEqual(team.before);
  expect((await team.workspace.getNewerVersion()).newerVersion).toBeUndefined();
  expect(readFileSync(join(team.dev, 'app.js'), 'utf8')).toBe('two\n');
});

test.each(['.env', '.env/inner'])(
  'following never overwrites an ignored file, for an upstream %s',
  async (path) => {
    const team = await devWith((clone) =>
      writeFiles(clone, { '.git/info/exclude': '.env\n', '.env': 'KEY=mine\n' }),
    );
    teammatePushes(team, { [path]: 'KEY=theirs\n' });
    expect((await team.workspace.sync()).newerVersion).toEqual({ canUpdate: false });
    expect(personalState(team.dev)).toEqual(team.before);
  },
);

test('a branch that was moved back on purpose is not moved forward again', async () => {
  const { dev, workspace, before } = await devWith((clone) => {
    commitFiles(clone, { 'app.js': 'regretted\n' });
    git(clone, 'push');
    git(clone, 'reset', '--hard', 'HEAD~1');
  });
  await workspace.sync();
  expect(personalState(dev)).toEqual(before);
});

test("the app's hooks neither run nor stop a comment", async () => {
  const hooks = [
    'pre-commit',
    'commit-msg',
    'post-commit',
    'pre-push',
    'reference-transaction',
    'post-index-change',
  ];
  const { dev, workspace } = await devWith((clone) => {
    for (const hook of hooks) writeScript(clone, `.git/hooks/${hook}`, 'touch hook-ran; exit 1');
  });
  await comment(workspace);
  expect(await workspace.sync()).toMatchObject({ ahead: 0, sync: { state: 'synced' } });
  expect(existsSync(join(dev, 'hook-ran'))).toBe(false);
});

test('code amended into an unsent comment commit is not published', async () => {
  const { dev, remote, workspace } = await devWith(() => {});
  const id = await comment(workspace);
  await workspace.commitPending();
  writeFiles(dev, { 'app.js': 'unfinished\n' });
  git(dev, 'commit', '-a', '--amend', '--no-edit');
  const amended = git(dev, 'rev-parse', 'HEAD');
  expect((await workspace.sync()).sync.state).toBe('synced');

  expect(filesAt(remote)).toContain(commentPath(id));
  expect(git(remote, 'show', 'main:app.js')).toBe('one');
  expect(git(dev, 'rev-parse', 'HEAD')).toBe(amended);
});

test('a stale push --force-with-lease is still refused, and FETCH_HEAD is left alone', async () => {
  const team = await devWith((clone) => commitFiles(clone, { 'mine.js': 'mine\n' }));
  teammatePushes(team);
  await comment(team.workspace);
  await team.workspace.sync();
  expect(() => git(team.dev, 'push', '--force-with-lease')).toThrow(/stale info/);
  expect(existsSync(join(team.dev, '.git/FETCH_HEAD'))).toBe(false);
});

test("margo's own twin does not make a lease stale", async () => {
  const { dev, workspace } = await devWith((clone) => commitFiles(clone, { 'mine.js': 'mine\n' }));
  await comment(workspace);
  await workspace.sync();
  expect(() => git(dev, 'push', '--force-with-lease')).not.toThrow();
});

test('a commit whose editor is open still succeeds, and the comment goes out meanwhile', async () => {
  const { dev, root, remote, workspace } = await devWith((clone) => {
    writeFiles(clone, { 'app.js': 'edited\n' });
    git(clone, 'add', 'app.js');
  });
  const editor = writeScript(
    root,
    'editor',
    'touch ../open; until [ -e ../done ]; do sleep 0.05; done; echo Mine >"$1"',
  );
  const committing = promisify(execFile)('git', ['-c', `core.editor=${editor}`, 'commit'], { cwd: dev });
  await expect.poll(() => existsSync(join(root, 'open'))).toBe(true);
  const id = await comment(workspace);
  await workspace.sync();
  writeFiles(root, { done: '' });
  await committing;
  expect(filesAt(remote)).toContain(commentPath(id));
  await workspace.sync();
  git(dev, 'pull', '--rebase');
  expect(git(dev, 'status', '--porcelain')).toBe('');
});
