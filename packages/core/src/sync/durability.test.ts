import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test } from 'vitest';
import { commitFiles, git, writeFiles } from '../../../../e2e/support/repos.ts';
import {
  commentsOf,
  protectMain,
  syncInTurn,
  teammatePushes,
  twoClones,
} from '../../../../e2e/support/team.ts';
import {
  callRoute,
  cleanUp,
  comment,
  commentPath,
  filesAt,
  repliesOf,
  reply,
  startWorkspace,
  TARGET,
} from '../../../../e2e/support/workspaces.ts';

afterEach(cleanUp);

test('20 simultaneous replies through two processes of one clone are all kept', async () => {
  const { pmClone, dev, remote } = await twoClones();
  const pm = await startWorkspace(pmClone);
  const id = await comment(pm);
  const other = spawn(process.execPath, [
    '--import',
    'tsx',
    join(import.meta.dirname, '../../../../e2e/support/serveHandler.ts'),
    pmClone,
  ]);
  try {
    const origin = String(await once(other.stdout, 'data')).trim();
    const bodies = Array.from({ length: 20 }, (_, index) => `Reply ${index}`);
    const viaOther = async (body) =>
      expect((await callRoute(origin, 'PATCH', 'comment', { id, patch: { reply: { body } } })).status).toBe(
        200,
      );
    await Promise.all(bodies.map((body, index) => (index % 2 ? viaOther(body) : reply(pm, id, body))));
    await syncInTurn(pm, dev);
    expect((await repliesOf(dev, id)).sort()).toEqual(bodies.sort());
    git(remote, 'fsck');
  } finally {
    other.kill('SIGKILL');
    await once(other, 'exit');
  }
});

test('offline, killed and restarted online, the comment goes out unasked', async () => {
  const { pmClone, remote } = await twoClones();
  renameSync(remote, `${remote}.away`);
  const server = spawn(process.execPath, [
    '--import',
    'tsx',
    join(import.meta.dirname, '../../../../e2e/support/serveHandler.ts'),
    pmClone,
  ]);
  const origin = String(await once(server.stdout, 'data')).trim();
  const { id } = (await callRoute(origin, 'POST', 'comment', { body: 'Offline.', target: TARGET })).body;
  const { sync } = (await callRoute(origin, 'POST', 'sync')).body;
  server.kill('SIGKILL');
  await once(server, 'exit');
  expect(sync).toMatchObject({ state: 'offline', pending: 1, unsent: [id] });

  renameSync(`${remote}.away`, remote);
  await startWorkspace(pmClone);
  await expect.poll(() => filesAt(remote)).toContain(commentPath(id));
});

test('a refused push says so, names the cure, and is retried with no poll', async () => {
  const { pmClone, remote } = await twoClones({ git: { remotePollIntervalMs: 0 } });
  const hook = protectMain(remote);
  const pm = await startWorkspace(pmClone);
  const id = await comment(pm);
  await expect
    .poll(async () => (await pm.gitState()).sync)
    .toMatchObject({
      state: 'rejected',
      reason: 'protected',
      pending: 1,
      message: expect.stringContaining('margo policy dedicated'),
    });
  rmSync(hook);
  await expect.poll(() => filesAt(remote)).toContain(commentPath(id));
});

function stopMidRebase(team) {
  const { devClone } = team;
  commitFiles(devClone, { 'app.js': 'mine\n' });
  teammatePushes(team);
  expect(() => git(devClone, 'pull', '--rebase')).toThrow();
}

test.each(['--abort', '--continue'])('what is said mid-rebase survives rebase %s', async (end) => {
  const team = await twoClones();
  const { pm, dev, devClone } = team;
  const earlier = await comment(dev, 'Earlier.');
  await dev.sync();
  stopMidRebase(team);
  const id = await comment(dev);
  await reply(dev, earlier, 'Mid-rebase.');
  const head = git(devClone, 'rev-parse', 'HEAD');
  expect((await dev.sync()).sync).toMatchObject({ state: 'paused', reason: 'operation', pending: 2 });
  expect(git(devClone, 'rev-parse', 'HEAD')).toBe(head);
  expect(await repliesOf(dev, earlier)).toEqual(['Mid-rebase.']);

  writeFiles(devClone, { 'app.js': 'both\n' });
  git(devClone, 'add', end === '--abort' ? '-A' : 'app.js');
  git(devClone, '-c', 'core.editor=true', 'rebase', end);
  expect((await dev.sync()).sync.state).toBe('synced');
  await pm.sync();
  expect(await commentsOf(pm)).toMatchObject([
    { id, branch: 'main' },
    { replies: [{ body: 'Mid-rebase.' }] },
  ]);
});

test('a reset and a clean lose nothing that was acknowledged', async () => {
  const { pm, dev, devClone } = await twoClones();
  const committed = await comment(dev);
  await dev.commitPending();
  await reply(dev, committed, 'Kept.');
  await comment(dev, 'Never committed.');
  git(devClone, 'reset', '--hard', 'origin/main');
  git(devClone, 'clean', '-fdx');
  await syncInTurn(dev, pm);
  expect(await commentsOf(pm)).toMatchObject([
    { body: 'Never committed.' },
    { replies: [{ body: 'Kept.' }] },
  ]);
});

test.each(['keeps', 'resets'])(
  "a teammate's force-push over a comment is made good by a clone that %s its branch",
  async (what) => {
    const { pm, pmClone, founder, remote } = await twoClones();
    const id = await comment(pm);
    await pm.sync();
    const forced = commitFiles(founder, { 'app.js': 'forced\n' });
    git(founder, 'push', '--force');
    if (what === 'resets') {
      git(pmClone, 'fetch');
      git(pmClone, 'reset', '--hard', 'origin/main');
    }
    expect((await pm.sync()).sync.state).toBe('synced');
    expect(filesAt(remote)).toContain(commentPath(id));
    expect(git(remote, 'rev-parse', 'main~1')).toBe(forced);
    expect(await commentsOf(pm)).toMatchObject([{ id }]);
  },
);

test('code that a force-push took back is not published again', async () => {
  const team = await twoClones();
  const { pm, founder, remote } = team;
  teammatePushes(team, { 'leak.txt': 'oops\n' });
  await pm.sync();
  git(founder, 'push', '--force', 'origin', 'HEAD~1:main');
  const id = await comment(pm);
  await pm.sync();
  expect(filesAt(remote)).toEqual([commentPath(id), 'app.js', 'package.json']);
});

describe('switching branches', () => {
  test('a comment goes to the branch that it was made on', async () => {
    const { dev, devClone, remote } = await twoClones();
    git(devClone, 'push', '-u', 'origin', 'main:main');
    git(devClone, 'switch', '-c', 'feature');
    git(devClone, 'push', '-u', 'origin', 'feature');
    const id = await comment(dev);
    git(devClone, 'switch', 'main');
    await dev.sync();
    expect(filesAt(remote, 'feature')).toContain(commentPath(id));
    expect(filesAt(remote, 'main')).not.toContain(commentPath(id));
    expect([git(devClone, 'status', '--porcelain'), await commentsOf(dev)]).toEqual(['', []]);
    git(devClone, 'switch', 'feature');
    await dev.sync();
    expect(await commentsOf(dev)).toMatchObject([{ id, branch: 'feature' }]);
  });

  test('a running server follows the switch, and never pushes a branch that has no upstream', async () => {
    const { devClone, remote } = await twoClones({ git: { remotePollIntervalMs: 0 } });
    const dev = await startWorkspace(devClone);
    git(devClone, 'switch', '-c', 'private');
    const id = await comment(dev);
    expect((await dev.sync()).sync).toMatchObject({ state: 'paused', reason: 'no-upstream', pending: 1 });
    git(devClone, 'switch', 'main');
    await expect.poll(() => commentsOf(dev)).toEqual([]);
    expect((await dev.sync()).sync.elsewhere).toEqual([{ branch: 'private', pending: 1 }]);
    expect(git(remote, 'branch', '--format=%(refname:short)')).toBe('main');

    git(devClone, 'branch', '-D', 'private');
    expect((await dev.sync()).sync.message).toContain('--adopt');
    expect(await commentsOf(dev)).toMatchObject([{ id }]);
    expect(filesAt(remote)).not.toContain(commentPath(id));
    await dev.sync({ adopt: true });
    expect(filesAt(remote)).toContain(commentPath(id));
  });

  test('a comment made on a detached HEAD goes to a branch that has that commit', async () => {
    const { dev, devClone, remote } = await twoClones();
    git(devClone, 'switch', '--detach');
    const id = await comment(dev);
    expect(await dev.sync()).toMatchObject({
      branch: null,
      sync: { state: 'paused', reason: 'detached', pending: 1 },
    });
    git(devClone, 'switch', 'main');
    await dev.sync();
    expect(filesAt(remote)).toContain(commentPath(id));
  });
});

test("git's index.lock is waited for; margo's own, left by a power cut, is removed", async () => {
  const { dev, devClone } = await twoClones();
  const lock = join(devClone, '.git/index.lock');
  const leaveLock = (content) => {
    writeFiles(devClone, { '.git/index.lock': content });
    utimesSync(lock, 0, 0);
  };
  leaveLock('');
  await comment(dev);
  expect((await dev.sync()).sync).toMatchObject({ state: 'paused', reason: 'locked', pending: 1 });
  expect(existsSync(lock)).toBe(true);
  leaveLock('margo 1\n');
  expect(await dev.sync()).toMatchObject({ ahead: 0, behind: 0, sync: { state: 'synced' } });
});

test('a server that is stopped right after a save leaves a clean tree', async () => {
  const { devClone } = await twoClones();
  const dev = await startWorkspace(devClone);
  const id = await comment(dev);
  await dev.close();
  expect([git(devClone, 'status', '--porcelain'), filesAt(devClone).includes(commentPath(id))]).toEqual([
    '',
    true,
  ]);
});

test('a running server sends what waited behind index.lock once that is gone', async () => {
  const { devClone, remote } = await twoClones({ git: { remotePollIntervalMs: 0 } });
  writeFiles(devClone, { '.git/index.lock': '' });
  const dev = await startWorkspace(devClone);
  const id = await comment(dev);
  await expect.poll(async () => (await dev.gitState()).sync.reason).toBe('locked');
  rmSync(join(devClone, '.git/index.lock'));
  await expect.poll(() => filesAt(remote)).toContain(commentPath(id));
});
