import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test } from 'vitest';
import { margoJson, runMargo } from '../../../../e2e/support/cli.ts';
import { commitFiles, git, writeFiles } from '../../../../e2e/support/repos.ts';
import { commentsOf, editByHand, syncInTurn, twoClones, writeScript } from '../../../../e2e/support/team.ts';
import {
  cleanUp,
  comment,
  commentPath,
  filesAt,
  repliesOf,
  reply,
  startWorkspace,
} from '../../../../e2e/support/workspaces.ts';

afterEach(cleanUp);

async function sharedComment() {
  const team = await twoClones();
  const id = await comment(team.pm);
  await syncInTurn(team.pm, team.dev);
  return { ...team, id };
}

test('replies from two clones at once end as one thread', async () => {
  const { pm, dev, id } = await sharedComment();
  await reply(pm, id, 'From the PM.');
  await dev.update(id, {
    reply: { body: 'From the developer.' },
    status: 'blocked',
    decisionSummary: 'Wait.',
  });
  await pm.update(id, { decisionSummary: 'Brand colour.' });
  await Promise.all([pm.sync(), dev.sync()]);
  await syncInTurn(pm, dev);
  expect(await repliesOf(pm, id)).toEqual(['From the PM.', 'From the developer.']);
  expect(await commentsOf(dev)).toEqual(await commentsOf(pm));
  expect(
    readFileSync(join(pm.margoDir, 'decisions.md'), 'utf8').match(/Wait\.|Brand colour\./g),
  ).toHaveLength(2);
});

test('a clone with work of its own reads new comments with no commit and no file in its way', async () => {
  const { pm, dev, devClone } = await twoClones();
  const mine = commitFiles(devClone, { 'mine.js': 'mine\n' });
  const id = await comment(pm);
  await syncInTurn(pm, dev);
  expect(margoJson(devClone, 'list')).toEqual(await commentsOf(pm));
  expect(git(devClone, 'rev-parse', 'HEAD')).toBe(mine);
  expect(git(devClone, 'status', '--porcelain')).toBe('');
  const mirrored = join(devClone, `.margo/incoming/comments/${id}.md`);
  expect(readFileSync(mirrored, 'utf8')).toContain('Use the brand colour.');

  await reply(dev, id, 'Seen.');
  await syncInTurn(dev, pm);
  expect(await repliesOf(pm, id)).toEqual(['Seen.']);
  expect(existsSync(mirrored)).toBe(false);
});

test.each(['--rebase', '--no-rebase'])("pull %s is clean over unsent replies and the team's", async (how) => {
  const { pm, dev, devClone, id } = await sharedComment();
  commitFiles(devClone, { 'mine.js': 'mine\n' });
  await dev.update(id, { reply: { body: 'First.' }, status: 'blocked', decisionSummary: 'Ours.' });
  await dev.commitPending();
  await pm.update(id, { reply: { body: 'Second.' }, status: 'resolved', decisionSummary: 'Theirs.' });
  await pm.sync();
  git(devClone, 'pull', how, '--no-edit');
  expect(git(devClone, 'status', '--porcelain')).toBe('');
  expect(readFileSync(join(devClone, commentPath(id)), 'utf8')).toMatch(
    /status: resolved.*First\..*Second\./s,
  );
  expect(readFileSync(join(dev.margoDir, 'decisions.md'), 'utf8').match(/Ours|Theirs/g)).toHaveLength(2);
});

test("with margo gone, the driver's command falls back to git's own merge", async () => {
  const { pm, devClone, id } = await sharedComment();
  git(
    devClone,
    'config',
    'merge.margo.driver',
    git(devClone, 'config', 'merge.margo.driver').replace('merge-driver', 'gone'),
  );
  editByHand(devClone, id, (text) => text.replace('type: task', 'type: question'));
  git(devClone, 'commit', '-am', 'Ask instead');
  await reply(pm, id, 'More.');
  await pm.sync();
  git(devClone, 'pull', '--no-rebase', '--no-edit');
  expect(readFileSync(join(devClone, commentPath(id)), 'utf8')).toMatch(/type: question.*More\./s);
});

test('two edits of one body are both kept until someone chooses', async () => {
  const { pm, dev, devClone, id } = await sharedComment();
  await pm.update(id, { body: 'Make it green.' });
  await dev.update(id, { body: 'Make it blue.' });
  await syncInTurn(pm, dev, pm);
  const { body, conflicts } = await pm.get(id);
  expect([body, conflicts[0].value].sort()).toEqual(['Make it blue.', 'Make it green.']);
  expect(await commentsOf(dev)).toEqual(await commentsOf(pm));
  expect(runMargo(devClone, ['sync'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('review and choose'),
  });

  await pm.update(id, { body });
  await pm.sync();
  expect((await dev.sync()).sync.state).toBe('synced');
  expect(await dev.get(id)).not.toHaveProperty('conflicts');
});

describe('deleting', () => {
  test('leaves a tombstone that a twin cannot undo', async () => {
    const { pm, dev, devClone, remote } = await twoClones();
    commitFiles(devClone, { 'mine.js': 'mine\n' });
    const id = await comment(dev);
    await syncInTurn(dev, pm);
    await pm.remove(id);
    await syncInTurn(pm, dev);
    expect(await commentsOf(dev)).toEqual([]);
    git(devClone, 'pull', '--rebase');
    git(devClone, 'push');
    expect(git(remote, 'show', `main:${commentPath(id)}`)).not.toContain('brand colour');
    expect(await commentsOf(dev)).toEqual([]);
  });

  test('is undone by a reply made meanwhile', async () => {
    const { pm, dev, id } = await sharedComment();
    await pm.remove(id);
    await reply(dev, id, 'Wait.');
    await syncInTurn(pm, dev, pm);
    expect(await commentsOf(pm)).toMatchObject([
      { body: 'Use the brand colour.', replies: [{ body: 'Wait.' }] },
    ]);
  });

  test('holds for a comment that was sent before it was committed', async () => {
    const { pm, dev, pmClone, root } = await twoClones();
    const gate = writeScript(
      root,
      'gate',
      'touch ../pushing; until [ -e ../go ]; do sleep 0.05; done; exec git receive-pack "$@"',
    );
    git(pmClone, 'config', 'remote.origin.receivepack', gate);
    // An open commit editor keeps margo from committing, so the comment goes out straight from the outbox.
    writeFiles(pmClone, { '.git/COMMIT_EDITMSG': '\n# Enter the message\n' });
    const id = await comment(pm);
    const round = pm.sync();
    await expect.poll(() => existsSync(join(root, 'pushing'))).toBe(true);
    rmSync(join(pmClone, '.git/COMMIT_EDITMSG'));
    await pm.remove(id);
    await pm.commitPending();
    writeFiles(root, { go: '' });
    await round;
    await syncInTurn(pm, dev);
    expect([await commentsOf(pm), await commentsOf(dev)]).toEqual([[], []]);
  });

  test("in a person's commit stays deleted, even for a clone that sent the comment as a twin", async () => {
    const { dev, devClone, founder, remote } = await twoClones();
    commitFiles(devClone, { 'mine.js': 'mine\n' });
    const id = await comment(dev);
    await dev.sync();
    git(founder, 'pull');
    git(founder, 'rm', commentPath(id));
    git(founder, 'commit', '-m', 'Clear old comments');
    git(founder, 'push');
    expect((await dev.sync()).sync.state).toBe('synced');
    expect(filesAt(remote)).not.toContain(commentPath(id));
    expect(await commentsOf(dev)).toEqual([]);
  });

  test('one file by hand reaches the team; a whole folder does not', async () => {
    const { pm, dev, pmClone, id } = await sharedComment();
    const kept = await comment(pm, 'Keep.');
    await pm.sync();
    rmSync(join(pmClone, commentPath(id)));
    await pm.sync();
    rmSync(join(pmClone, '.margo/comments'), { recursive: true });
    await syncInTurn(pm, dev);
    expect(await commentsOf(dev)).toMatchObject([{ id: kept }]);
  });
});

describe('a direct edit', () => {
  test('is committed and sent in the background once it parses', async () => {
    const { devClone, remote, id } = await sharedComment();
    const live = await startWorkspace(devClone);
    editByHand(devClone, id, (text) => text.replace('status: open', 'status: "blocked'));
    await expect.poll(async () => (await live.list()).problems).toHaveLength(1);
    await live.sync();
    expect(git(devClone, 'status', '--porcelain')).toBe(` M ${commentPath(id)}`);

    editByHand(
      devClone,
      id,
      (text) =>
        `${text.replace('"blocked', 'blocked')}\n---\n**ai-reply** — model — 2026-01-01T00:00:00Z\n\nStuck.\n`,
    );
    await expect
      .poll(() => git(remote, 'show', `main:${commentPath(id)}`))
      .toMatch(/status: blocked\nstatusAt.*Stuck/s);
    expect(git(remote, 'log', '-1', '--format=%s')).toBe('margo: reply by model on /plans');
  });

  test('that is staged is left for its author to commit, and goes out after that', async () => {
    const { pm, dev, devClone, id } = await sharedComment();
    editByHand(devClone, id, (text) => text.replace('status: open', 'status: blocked'));
    git(devClone, 'add', '-A');
    expect((await dev.sync()).sync).toMatchObject({ state: 'paused', reason: 'staged', unsent: [id] });
    git(devClone, 'commit', '-m', 'Note what blocks this');
    await syncInTurn(dev, pm);
    expect((await pm.get(id)).status).toBe('blocked');
  });

  test('outranks what it changed even over twins, with no conflict', async () => {
    const { pm, dev, devClone } = await twoClones();
    commitFiles(devClone, { 'mine.js': 'mine\n' });
    const id = await comment(dev);
    await dev.update(id, { status: 'resolved' });
    editByHand(devClone, id, (text) => text.replace('type: task', 'type: task\nticket: WEB-9'));
    await dev.sync();
    editByHand(devClone, id, (text) =>
      text.replace('resolved', 'open').replace('brand', 'accent').replace('WEB-9', 'WEB-10'),
    );
    await syncInTurn(dev, pm);
    expect(await pm.get(id)).toMatchObject({ status: 'open', body: 'Use the accent colour.' });
    expect(await pm.get(id)).not.toHaveProperty('conflicts');
    expect(readFileSync(pm.filePathOf(id), 'utf8')).toContain('WEB-10');
  });

  test('from a stale editor drops no reply, and a corrected reply is not doubled', async () => {
    const { pm, dev, pmClone, id } = await sharedComment();
    await reply(pm, id, 'Frist.');
    const stale = readFileSync(pm.filePathOf(id), 'utf8');
    await reply(pm, id, 'Second.');
    await pm.sync();
    editByHand(pmClone, id, () => stale.replace('Frist', 'First'));
    await syncInTurn(pm, dev);
    expect(await repliesOf(dev, id)).toEqual(['First.', 'Second.']);
  });
});

test('in the background a burst makes one commit, and the poll brings it to a teammate', async () => {
  const { pmClone, devClone, remote } = await twoClones({ git: { remotePollIntervalMs: 200 } });
  const [pm, dev] = [await startWorkspace(pmClone), await startWorkspace(devClone)];
  await Promise.all([1, 2, 3, 4].map((number) => comment(pm, `Number ${number}`)));
  await expect.poll(() => commentsOf(dev)).toHaveLength(4);
  expect(git(remote, 'log', '--format=%s')).toBe(
    'margo: comment by Sample pm on /plans (and 3 more)\nStart the app',
  );
  await expect
    .poll(async () => (await pm.gitState()).sync)
    .toEqual({ state: 'synced', pending: 0, unsent: [] });
});
