import { appendFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { margo, margoJson, runMargo } from '../support/cli.ts';
import { git } from '../support/repos.ts';
import { cleanUp, commentPath, openWorkspace, reply } from '../support/workspaces.ts';
import { createInbox, plusOneBy, replyBy, startMargo } from './support/inbox.ts';

afterEach(cleanUp);

const AGENT = { agent: 'sample-model' };
const AS_AGENT = { ai: 'sample-model' };

async function waitingIn(app) {
  return (await (await openWorkspace(app)).claims.waiting()).map(({ id }) => id);
}

test('six agents racing over three tasks, from two worktrees, get one each or null', async () => {
  const { app, root } = createInbox({ a: {}, b: {}, c: {} });
  const other = join(root, 'other');
  git(app, 'worktree', 'add', '-b', 'other', other);
  const racers = [1, 2, 3, 4, 5, 6].map(
    (n) => startMargo(n % 2 ? app : other, 'next', '--agent', `agent-${n}`, '--json').ended,
  );
  const results = await Promise.all(racers);
  expect(results.map(({ status }) => status)).toEqual([0, 0, 0, 0, 0, 0]);
  expect(results.map(({ stdout }) => JSON.parse(stdout)?.id ?? null).sort()).toEqual([
    'a',
    'b',
    'c',
    null,
    null,
    null,
  ]);
  expect(git(app, 'log', '--all', '--format=%s')).toMatch(/^margo: claimed by agent-\d on \/$/m);
  expect([git(app, 'status', '--short'), git(other, 'status', '--short')]).toEqual(['', '']);
});

test('the order is @ai, then +1s, then age, and only what is an agent’s turn is in it', async () => {
  const asked = `Tidy up.${replyBy('sample-model', 'Which part?')}`;
  const done = `Tidy up.${replyBy('sample-model', 'Done.')}`;
  const later = (body) => replyBy('design@example.test', body, '2026-03-02T11:00:00Z');
  const at = (day) => ({ created: `2026-02-0${day}T09:00:00Z` });
  const { app } = createInbox({
    newer: at(8),
    older: at(1),
    liked: { ...at(9), body: `Bigger.${plusOneBy('pm@example.test')}` },
    called: { body: 'Over to you, @AI.' },
    address: { ...at(7), body: 'Write to team@ai.example.test.' },
    answered: { ...at(2), body: asked + later('The header.') },
    unblocked: { ...at(3), status: 'blocked', body: asked + later('Here is the key.') },
    reopened: { ...at(4), body: done, statusAt: '2026-03-02T12:00:00Z' },
    question: { ...at(5), type: 'question' },
    asked: { body: asked + plusOneBy('pm@example.test'), statusAt: '2026-03-02T12:00:00Z' },
    talk: { type: 'discussion', body: '@ai what do you think?' },
    praised: { status: 'ready-for-review', body: done + later('Looks good.') },
    parked: { status: 'blocked' },
    elsewhere: { status: 'in-progress', claimedBy: 'another-model' },
    closed: { status: 'resolved' },
  });
  expect(await waitingIn(app)).toEqual([
    'called',
    'liked',
    'older',
    'answered',
    'unblocked',
    'reopened',
    'question',
    'address',
    'newer',
  ]);
  writeFileSync(join(app, '.margo/config.json'), '{ "ai": { "implicitTaskTrigger": false } }');
  expect(await waitingIn(app)).toEqual(['called', 'question']);
});

test('an expired lease frees the comment; until then it can be renewed, by its holder alone', async () => {
  const { claims } = await openWorkspace(createInbox({ a: {} }).app);
  expect(await claims.next({ ...AGENT, leaseMs: 1 })).toMatchObject({
    status: 'in-progress',
    claimedBy: 'sample-model',
  });
  await expect.poll(async () => (await claims.waiting()).length).toBe(1);
  await claims.renew('a', AGENT);
  expect(await claims.next({ agent: 'second' })).toBeNull();
  await expect(claims.renew('a', { agent: 'second' })).rejects.toThrow('sample-model holds a');
  await expect(claims.claim('a', { agent: 'second' })).rejects.toThrow('sample-model holds a');

  await claims.renew('a', { ...AGENT, leaseMs: 1 });
  await expect.poll(() => claims.next({ agent: 'second' })).toMatchObject({ claimedBy: 'second' });
  await expect(claims.renew('a', AGENT)).rejects.toThrow('second holds a');
  expect(await claims.release('a', { agent: 'second' })).toMatchObject({ status: 'open' });
  expect(await claims.next(AGENT)).toMatchObject({ id: 'a' });
});

test('a reply ends the claim, also one typed into the file, and other worktrees do not take it up again', async () => {
  const { app, root } = createInbox({ a: {} });
  git(app, 'worktree', 'add', '-b', 'other', join(root, 'other'));
  const workspace = await openWorkspace(app);
  await workspace.claims.next(AGENT);
  const answered = await workspace.update('a', { reply: { body: 'Which one?' } }, AS_AGENT);
  expect([answered.status, answered.claimedBy]).toEqual(['open', undefined]);
  expect([await waitingIn(app), await waitingIn(join(root, 'other'))]).toEqual([[], []]);

  await reply(workspace, 'a', 'The darker one.');
  expect(await workspace.claims.next(AGENT)).toMatchObject({ id: 'a' });
  await workspace.sync();
  const file = join(app, commentPath('a'));
  writeFileSync(file, readFileSync(file, 'utf8').replace('status: in-progress', 'status: blocked'));
  appendFileSync(file, replyBy('sample-model', 'I lack the file.', new Date().toISOString()));
  await reply(workspace, 'a', 'It is there now.');
  expect(await waitingIn(app)).toEqual(['a']);
});

test('an agent neither reopens what a person has closed nor touches a discussion', async () => {
  const workspace = await openWorkspace(createInbox({ a: {}, talk: { type: 'discussion' } }).app);
  await workspace.claims.next(AGENT);
  await workspace.update('a', { status: 'wontfix' });
  const late = await workspace.update(
    'a',
    { reply: { body: 'Done.' }, status: 'ready-for-review' },
    AS_AGENT,
  );
  expect(late).toMatchObject({ status: 'wontfix', replies: [{ body: 'Done.' }] });
  await expect(workspace.update('talk', { reply: { body: 'Hi.' } }, AS_AGENT)).rejects.toThrow(
    'for people only',
  );
  await expect(workspace.claims.claim('talk', AGENT)).rejects.toThrow('not for agents');
});

test('--wait blocks until a teammate’s comment arrives, and their clone then sees the claim', async () => {
  const { app, clone } = createInbox({}, { git: { remotePollIntervalMs: 200 } });
  const pm = clone('pm');
  const waiter = startMargo(app, 'next', '--agent', 'sample-model', '--wait');
  await waiter.says('Waiting');
  const { id } = margoJson(pm, 'add', '--url', '/plans', '--text', 'Buy now', '--body', 'Make it green.');
  margo(pm, 'sync');
  expect(await waiter.ended).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('> Make it green.'),
  });
  margo(app, 'sync');
  margo(pm, 'sync');
  expect(margoJson(pm, 'show', id)).toMatchObject({ status: 'in-progress', claimedBy: 'sample-model' });
  expect(runMargo(pm, ['next', '--agent', 'second', '--json'])).toMatchObject({
    status: 0,
    stdout: 'null\n',
  });
});
