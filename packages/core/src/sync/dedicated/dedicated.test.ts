import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { margo, margoJson } from '../../../../../e2e/support/cli.ts';
import { createTeam, git, writeFiles } from '../../../../../e2e/support/repos.ts';
import {
  commentsOf,
  editByHand,
  protectMain,
  syncInTurn,
  teammatePushes,
  twoClones,
} from '../../../../../e2e/support/team.ts';
import {
  cleanUp,
  comment,
  commentPath,
  filesAt,
  openWorkspace,
  repliesOf,
  reply,
} from '../../../../../e2e/support/workspaces.ts';

afterEach(cleanUp);

const DEDICATED = 'margo/comments';

function commitSetUp(clone) {
  git(clone, 'add', '-A');
  git(clone, 'commit', '-m', 'Set margo up');
  git(clone, 'push');
}

async function dedicatedTeam() {
  const team = await twoClones();
  margo(team.founder, 'init', '--dedicated-branch');
  commitSetUp(team.founder);
  protectMain(team.remote);
  await syncInTurn(team.pm, team.dev);
  return team;
}

test('comments travel on an orphan branch and leave HEAD, the index and the tree alone', async () => {
  const { pm, dev, pmClone, devClone, remote } = await dedicatedTeam();
  git(devClone, 'switch', '-c', 'unpushed');
  writeFiles(devClone, { 'staged.js': 'mine\n' });
  git(devClone, 'add', 'staged.js');
  const snapshot = () =>
    [pmClone, devClone].map((clone) => [
      git(clone, 'rev-parse', 'HEAD'),
      git(clone, 'status', '--porcelain'),
      git(clone, 'ls-files', '-s'),
    ]);
  const before = snapshot();

  // Both start the branch at once.
  const ids = [await comment(pm), await comment(dev)];
  await Promise.all([pm.sync(), dev.sync()]);
  await syncInTurn(pm, dev);
  expect(filesAt(remote, DEDICATED)).toEqual(ids.toSorted().map(commentPath));
  expect(() => git(remote, 'merge-base', 'main', DEDICATED)).toThrow();
  expect(await commentsOf(pm)).toMatchObject([{ branch: 'unpushed' }, { branch: 'main' }]);

  editByHand(devClone, ids[0], (text) => text.replace('status: open', 'status: blocked'));
  await reply(pm, ids[0], 'Meanwhile.');
  await syncInTurn(pm, dev, pm);
  for (const clone of [pmClone, devClone]) {
    expect(readFileSync(join(clone, commentPath(ids[0])), 'utf8')).toMatch(/status: blocked.*Meanwhile/s);
    expect(git(clone, 'rev-parse', DEDICATED)).toBe(git(remote, 'rev-parse', DEDICATED));
  }
  expect(snapshot()).toEqual(before);
});

test('a fresh clone lists the comments at once, and git clean deletes none', async () => {
  const { pm, pmClone, clone } = await dedicatedTeam();
  const id = await comment(pm);
  await pm.sync();
  expect(margoJson(clone('new'), 'list')).toMatchObject([{ id }]);
  git(pmClone, 'clean', '-fdx');
  expect(await commentsOf(pm)).toMatchObject([{ id }]);
  await pm.sync();
  expect(existsSync(join(pmClone, commentPath(id)))).toBe(true);
});

test('a clean clone still gets new code', async () => {
  const team = await dedicatedTeam();
  rmSync(join(team.remote, 'hooks/update'));
  teammatePushes(team);
  await team.pm.sync();
  expect(readFileSync(join(team.pmClone, 'app.js'), 'utf8')).toBe('two\n');
});

test('a branch from before the switch does not get the mirrored comments', async () => {
  const { dev, devClone, remote } = await dedicatedTeam();
  await comment(dev);
  await dev.sync();
  git(devClone, 'switch', '-c', 'old', 'HEAD~1');
  git(devClone, 'push', '-u', 'origin', 'old');
  await dev.sync();
  expect(filesAt(remote, 'old')).toEqual(['app.js', 'package.json']);
  expect(git(devClone, 'status', '--porcelain')).toBe('');
  git(devClone, 'switch', 'main');
  expect(await commentsOf(dev)).toHaveLength(1);
});

test('a second edit that comes before the first is committed is no conflict', async () => {
  const { founder } = createTeam({
    'package.json': '{}',
    '.margo/config.json': '{ "git": { "branchPolicy": "dedicated", "autoCommit": false } }',
    '.margo/.gitignore': '/comments/\n',
  });
  const workspace = await openWorkspace(founder);
  const id = await comment(workspace, 'First.');
  await workspace.sync({ send: true });
  const read = () => readFileSync(join(founder, commentPath(id)), 'utf8');
  for (const [from, to] of [
    ['First.', 'Second.'],
    ['Second.', 'Third.'],
  ]) {
    writeFiles(founder, { [commentPath(id)]: read().replace(from, to) });
    await workspace.commitPending();
  }
  const { body, conflicts } = await workspace.get(id);
  expect({ body, conflicts }).toEqual({ body: 'Third.' });
});

test('switching there and back carries every comment over, for every clone', async () => {
  const { pm, dev, pmClone, devClone, founder, remote } = await twoClones({
    git: { commitPrefix: 'notes:' },
  });
  const published = await comment(pm, 'Published.');
  await syncInTurn(pm, dev);
  git(devClone, 'switch', '-c', 'feature');
  await comment(dev, 'On another branch.');
  await dev.sync();
  git(devClone, 'switch', 'main');
  const hook = protectMain(remote);
  await comment(dev, 'Refused.');
  await reply(pm, published, 'Refused too.');
  expect((await pm.sync()).sync.state).toBe('rejected');

  expect(margo(devClone, 'policy', 'dedicated')).toContain('commit and push');
  expect(filesAt(remote, DEDICATED)).toHaveLength(3);
  expect(git(devClone, 'rev-parse', 'HEAD')).toBe(git(remote, 'rev-parse', 'main'));
  rmSync(hook);
  commitSetUp(devClone);
  expect(filesAt(remote)).toEqual(['.margo/.gitignore', '.margo/config.json', 'app.js', 'package.json']);
  protectMain(remote);
  expect((await pm.sync()).sync.state).toBe('synced');
  await dev.sync();
  expect(await repliesOf(dev, published)).toEqual(['Refused too.']);
  expect(await commentsOf(pm)).toEqual(await commentsOf(dev));
  expect(git(pmClone, 'status', '-sb')).toBe('## main...origin/main');

  rmSync(hook);
  margo(devClone, 'policy', 'current');
  await reply(pm, published, 'Sent to the old place.');
  await pm.sync();
  commitSetUp(devClone);
  await syncInTurn(pm, dev);
  expect(margoJson(pmClone, 'policy').policy).toBe('current');
  git(founder, 'pull');
  const onMain = await commentsOf(await openWorkspace(founder));
  expect(onMain.map(({ body }) => body)).toEqual(['Refused.', 'On another branch.', 'Published.']);
  expect(onMain[2].replies).toHaveLength(2);
  for (const clone of [pmClone, devClone]) expect(git(clone, 'status', '-sb')).toBe('## main...origin/main');
});
