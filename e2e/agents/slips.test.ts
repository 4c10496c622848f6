import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { BUY } from '../support/overlayApp.ts';
import { createTeam, git } from '../support/repos.ts';
import { runInProcess } from '../support/setup.ts';
import { cleanUp, openWorkspace, reply } from '../support/workspaces.ts';
import { createInbox, standIn } from './support/inbox.ts';

afterEach(cleanUp);

async function threadOf(app, id = 'a') {
  return (await openWorkspace(app)).get(id);
}

test('above the apps, a command names them and stores nothing', async () => {
  for (const rootFiles of [{ 'package.json': '{}' }, {}]) {
    const { founder } = createTeam({
      ...rootFiles,
      'apps/web/package.json': '{}',
      'apps/web/.margo/config.json': '{}',
    });
    for (const args of [['list'], ['run', '--stop'], ['add', '--url', '/', '--text', 'a', '--body', 'b']])
      await expect(runInProcess(founder, ...args)).rejects.toThrow('add --cwd apps/web.');
    expect(existsSync(join(founder, '.margo'))).toBe(false);
    expect((await runInProcess(join(founder, 'apps/web'), 'list', '--json')).json).toEqual([]);
  }
});

test('a mistyped id gets the one that was meant, and an unknown one the way to fetch it', async () => {
  const workspace = await openWorkspace(createInbox({ 'c-41be07d2a9': {} }).app);
  for (const typed of ['41be07d2a9', 'c-41be07', 'c-41eb07d2a9', 'c-41b07d2a9', 'c-41be07d2a9f'])
    await expect(workspace.get(typed)).rejects.toThrow('Did you mean c-41be07d2a9?');
  await expect(workspace.get('c-41000000a9')).rejects.toThrow('margo sync');
});

test('a note on progress leaves a lease that can expire, and a discussion is nobody’s claim', async () => {
  const workspace = await openWorkspace(createInbox({ a: {} }).app);
  await workspace.claims.next({ agent: 'first' });
  await workspace.update('a', { reply: { body: 'On it.' }, status: 'in-progress' }, { ai: 'other-name' });
  expect(await workspace.claims.waiting()).toEqual([]);
  await workspace.claims.renew('a', { agent: 'first', leaseMs: -1 });
  expect(await workspace.claims.next({ agent: 'second' })).toMatchObject({ claimedBy: 'second' });
  const { status, claimedBy } = await workspace.update('a', { type: 'discussion' });
  expect([status, claimedBy]).toEqual(['open', undefined]);
});

test('a corrected re-pin keeps the pin for the old code, and a reply tells of what came meanwhile', async () => {
  const { app } = createInbox({ a: {} });
  await runInProcess(app, 'next', '--agent', 'model');
  await runInProcess(app, 'repin', 'a', '--ai', 'model', '--selector', '#wrong');
  await runInProcess(app, 'repin', 'a', '--ai', 'model', '--selector', '#right');
  expect(await threadOf(app)).toMatchObject({ target: { selector: '#right' }, previousTarget: BUY });
  await reply(await openWorkspace(app), 'a', 'And bold.');
  const answer = () => runInProcess(app, 'reply', 'a', '--ai', 'model', '--body', 'Done.');
  expect((await answer()).stderr).toContain('since you claimed it');
  expect((await answer()).stderr).toBe('');
  await runInProcess(app, 'repin', 'a', '--selector', '#later');
  expect((await threadOf(app)).previousTarget.selector).toBe('#right');
});

test.skipIf(process.platform === 'win32')('an agent that is not installed blocks no comment', async () => {
  const { app } = createInbox({ a: {}, b: {} }, { ai: { commands: ['no-such-agent-program'] } });
  expect(await runInProcess(app, 'run', '--yes', '--json')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('mend ai.commands'),
    json: [{ id: 'a', outcome: 'failed', status: 'open' }],
  });
  expect((await runInProcess(app, 'run', '--dry-run', '--max-tries', '1', '--json')).json.run).toEqual([
    'a',
    'b',
  ]);
});

test('run answers for an agent that left only a note, also where a cleaned checkout is still listed', async () => {
  const { app } = createInbox({ a: {} }, { ai: { commands: [standIn('note', 'interrupt', 'edit', 'say')] } });
  git(app, 'worktree', 'add', '-b', 'margo/a', '.margo/local/worktrees/a');
  rmSync(join(app, '.margo/local'), { recursive: true });
  await runInProcess(app, 'run', '--yes', '--worktree');
  const { status, replies } = await threadOf(app);
  expect(status).toBe('ready-for-review');
  expect(replies.at(-1).body).toMatch(/I made it green[\s\S]*app\.js[\s\S]*was not given/);
});
