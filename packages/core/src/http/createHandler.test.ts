import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test } from 'vitest';
import { createTeam, git, scratchFolder, writeFiles } from '../../../../e2e/support/repos.ts';
import { cleanUp, commentPath, filesAt, serveHandler, TARGET } from '../../../../e2e/support/workspaces.ts';

afterEach(cleanUp);

const NEW = { body: 'Use the brand colour.', target: TARGET };
const typed = (status, body) => `---\nstatus: ${status}\ntarget:\n  url: /typed\n---\n${body}\n`;

async function servePm(config) {
  const team = createTeam();
  const pm = team.clone('pm');
  if (config) writeFiles(pm, { '.margo/config.json': JSON.stringify(config) });
  return { ...team, pm, ...(await serveHandler(pm)) };
}

test('a comment is saved, pushed in the background, answered, resolved and deleted', async () => {
  const { pm, remote, call } = await servePm({ roster: [{ email: 'PM@example.test', role: 'pm' }] });
  expect((await call('GET', 'me')).body).toEqual({ email: 'pm@example.test', name: 'Sample pm', role: 'pm' });
  const created = await call('POST', 'comment', { ...NEW, author: 'someone@example.test' });
  expect(created).toEqual({ status: 201, body: { id: expect.stringMatching(/^c-[0-9a-f]{10}$/) } });
  const { id } = created.body;
  expect(readFileSync(join(pm, commentPath(id)), 'utf8')).toContain('author: pm@example.test');
  await expect.poll(() => filesAt(remote)).toContain(commentPath(id));
  expect(git(remote, 'log', '-1', '--format=%s')).toBe('margo: comment by Sample pm on /plans');

  const patch = {
    status: 'resolved',
    reply: { body: 'Thanks.' },
    decisionSummary: 'Buttons use\nthe brand colour.',
  };
  expect((await call('PATCH', 'comment', { id, patch })).body).toEqual({ ok: true });
  expect((await call('GET', 'list')).body).toMatchObject({
    comments: [
      { id, type: 'task', status: 'resolved', branch: 'main', replies: [{ role: 'pm', body: 'Thanks.' }] },
    ],
    problems: [],
  });
  expect((await call('POST', 'sync')).body).toMatchObject({
    ahead: 0,
    behind: 0,
    sync: { state: 'synced', pending: 0 },
  });
  expect(git(remote, 'show', 'main:.margo/decisions.md')).toContain(
    `\`${id}\` · pm@example.test · Buttons use the brand colour.`,
  );

  expect((await call('DELETE', `comment?id=${id}`)).body).toEqual({ ok: true });
  expect((await call('GET', 'list')).body.comments).toEqual([]);
  expect((await call('DELETE', `comment?id=${id}`)).status).toBe(404);
});

test('the same Idempotency-Key makes one comment and one reply', async () => {
  const { call } = await servePm();
  const twice = (...args) => Promise.all([1, 2].map(() => call(...args, { 'idempotency-key': 'k' })));
  const [first, second] = await twice('POST', 'comment', NEW);
  expect(second).toEqual(first);
  await twice('PATCH', 'comment', { id: first.body.id, patch: { reply: { body: 'Once.' } } });
  expect((await call('GET', 'list')).body.comments).toMatchObject([{ replies: [{ body: 'Once.' }] }]);
});

test('a list is narrowed by page, status and words, and comes in pages', async () => {
  const { call } = await servePm();
  const ids = [];
  for (const [body, url] of [
    ['Café sign', '/a'],
    ['Logo', '/a/'],
    ['Footer', '/b'],
  ]) {
    ids.push((await call('POST', 'comment', { body, target: { url } })).body.id);
  }
  await call('PATCH', 'comment', { id: ids[1], patch: { status: 'wontfix' } });
  const bodies = async (query) => (await call('GET', `list?${query}`)).body.comments.map(({ body }) => body);
  expect(await bodies('url=/a')).toEqual(['Logo', 'Café sign']);
  expect(await bodies('status=wontfix,resolved')).toEqual(['Logo']);
  expect(await bodies('q=CAFE')).toEqual(['Café sign']);
  const { nextCursor } = (await call('GET', 'list?limit=2')).body;
  expect(await bodies(`limit=2&cursor=${nextCursor}`)).toEqual(['Café sign']);
});

test('files that others write reach the list and the event stream; a broken one is only a problem', async () => {
  const { pm, origin, call } = await servePm();
  await call('GET', 'list');
  const chunks = [];
  const events = () => Buffer.concat(chunks).toString();
  const stream = (await fetch(`${origin}/__margo/events`)).body;
  stream.pipeTo(new WritableStream({ write: (chunk) => void chunks.push(chunk) })).catch(() => {});

  writeFiles(pm, {
    [commentPath('good')]: typed('open', 'By hand.'),
    [commentPath('bad')]: typed('"open', 'Broken.'),
  });
  await expect
    .poll(async () => (await call('GET', 'list')).body)
    .toMatchObject({
      comments: [{ id: 'good', body: 'By hand.' }],
      problems: [{ file: commentPath('bad'), message: expect.stringContaining('line 2') }],
    });
  await expect.poll(events).toMatch(/"type":"comment".*By hand/);
  expect((await call('PATCH', 'comment', { id: 'bad', patch: { status: 'resolved' } })).status).toBe(409);
  expect(readFileSync(join(pm, commentPath('bad')), 'utf8')).toBe(typed('"open', 'Broken.'));

  rmSync(join(pm, commentPath('bad')));
  await expect.poll(events).toContain('{"type":"problems","problems":[]}');
});

test('a comment file that is a symbolic link is neither read nor written through', async () => {
  const { pm, root, call } = await servePm();
  writeFiles(root, { 'outside.md': typed('open', 'Private.') });
  writeFiles(pm, { '.margo/comments/.keep': '' });
  symlinkSync(join(root, 'outside.md'), join(pm, commentPath('link')));
  await call('POST', 'sync');
  expect((await call('GET', 'list')).body).toMatchObject({
    comments: [],
    problems: [{ file: commentPath('link') }],
  });
  expect((await call('PATCH', 'comment', { id: 'link', patch: { status: 'resolved' } })).status).toBe(409);
});

describe('with no git identity', () => {
  test.each(['a clone', 'no repository'])('it is asked for once and kept, in %s', async (where) => {
    const folder = scratchFolder();
    writeFiles(folder, { 'package.json': '{}' });
    if (where === 'a clone') git(folder, 'init');
    const { call } = await serveHandler(folder);
    expect((await call('GET', 'me')).body).toBeNull();
    expect((await call('POST', 'comment', NEW)).body.error).toMatch(/who you are/);
    const me = { name: 'Sample PM', email: 'pm@example.test' };
    expect((await call('POST', 'me', { ...me, email: 'nonsense' })).status).toBe(400);
    expect((await call('POST', 'me', me)).body).toEqual(me);
    expect((await call('POST', 'me', { ...me, email: 'other@example.test' })).status).toBe(409);
    if (where === 'a clone') expect(git(folder, 'config', '--local', 'user.name')).toBe('Sample PM');

    const { id } = (await call('POST', 'comment', NEW)).body;
    expect(existsSync(join(folder, commentPath(id)))).toBe(true);
    expect((await call('POST', 'sync')).body.sync.state).toBe('local-only');
  });
});

test('bad and foreign requests are refused with a reason, and write nothing', async () => {
  const { pm, origin, call } = await servePm({ server: { allowedHosts: ['.team.test'] } });
  const cases = [
    [403, 'GET', 'list', undefined, { host: 'other.test' }],
    [403, 'GET', 'events', undefined, { origin: 'https://other.test' }],
    [403, 'GET', 'list', undefined, { 'x-forwarded-host': 'other.test' }],
    [403, 'GET', 'bootstrap.js', undefined, { 'sec-fetch-site': 'cross-site' }],
    [403, 'POST', 'comment', NEW, { origin: 'null' }],
    [403, 'POST', 'comment', NEW, { origin: 'http://localhost.other.test' }],
    [403, 'POST', 'comment', NEW, { host: 'notteam.test' }],
    [403, 'POST', 'comment', NEW, { 'x-forwarded-for': '203.0.113.9' }],
    [415, 'POST', 'comment', NEW, { 'content-type': 'text/plain' }],
    [413, 'POST', 'comment', { ...NEW, body: 'x'.repeat(3_000_000) }],
    [400, 'POST', 'comment', '{ not json'],
    [400, 'POST', 'comment', { ...NEW, body: ' ' }],
    [400, 'POST', 'comment', { ...NEW, type: 'bug' }],
    [400, 'POST', 'comment', { body: 'No target' }],
    [400, 'POST', 'comment', { ...NEW, target: { url: '//other.test/a' } }],
    [400, 'PATCH', 'comment', { id: '../../package', patch: { status: 'open' } }],
    [400, 'PATCH', 'comment', { id: 'c-1', patch: {} }],
    [404, 'PATCH', 'comment', { id: 'c-1', patch: { status: 'open' } }],
    [400, 'DELETE', 'comment?id=..%2Fconfig'],
    [400, 'GET', 'list?status=done'],
    [400, 'GET', 'list?limit=x'],
    [404, 'GET', 'overlay/../../package.json'],
    [404, 'GET', 'nothing'],
    [405, 'PUT', 'comment', NEW],
  ];
  for (const [status, ...args] of cases) {
    expect(await call(...args), JSON.stringify(args).slice(0, 200)).toEqual({
      status,
      body: { error: expect.any(String) },
    });
  }
  expect(readdirSync(join(pm, '.margo'))).toEqual(['config.json']);
  expect(
    (await call('GET', 'me', undefined, { host: 'a.team.test:5173', origin: 'http://a.team.test' })).status,
  ).toBe(200);
  expect(await (await fetch(`${origin}/plans`)).text()).toBe('the app');
});

test('a target names the code that its author saw, on a re-pin too', async () => {
  const { pm, call } = await servePm();
  const { id } = (await call('POST', 'comment', NEW)).body;
  const { commit } = (await call('POST', 'sync')).body;
  writeFiles(pm, { 'app.js': 'edited\n' });
  await call('GET', 'git-state');
  await call('PATCH', 'comment', { id, patch: { target: { ...TARGET, text: 'Buy' } } });
  await call('POST', 'comment', { ...NEW, target: { ...TARGET, commit: 'abc1234', dirty: false } });
  expect((await call('GET', 'list')).body.comments).toMatchObject([
    { target: { commit: 'abc1234', dirty: false } },
    {
      target: { commit: commit.slice(0, 12), dirty: true },
      previousTarget: { commit: git(pm, 'rev-parse', '--short=12', `${commit}~1`), dirty: false },
    },
  ]);
});
