import { once } from 'node:events';
import { existsSync, truncateSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { MAX_BODY_LENGTH, MAX_REPLIES } from '../../packages/core/src/limits.ts';
import { commitFiles, createTeam, git, writeFiles } from '../support/repos.ts';
import { cleanUp, comment, commentPath, openWorkspace, TARGET } from '../support/workspaces.ts';
import { startConfined } from './support/startConfined.ts';

const MB = 1024 * 1024;
const JSON_TYPE = { 'content-type': 'application/json' };
const IMAGE = `${'a'.repeat(24)}.png`;
const PNG_START = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex');

const file = (yaml, text = 'Text.') => `---\n${yaml}\n---\n\n${text}\n`;
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const replies = (count) =>
  many(count, (n) => `\n---\n**reply** — a@example.test — 2026-03-02T10:00:00Z\n\n${n}\n`);
const tenfold = (n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(10)}]\n`;

const PROBLEMS = {
  huge: ['', /larger than 5 MB/],
  long: [file(`a: ${'x'.repeat(3 * MB)}`), /line 2: the front matter is longer/],
  deep: [file(`a: 1\nb: ${'['.repeat(MB)}`), /line 3: .*nested more than/],
  wide: [file(`a: [${'1,'.repeat(MB)}]`), /line 2: .*too many values/],
  aliases: [file(`a0: &a0 []\n${many(9, tenfold)}`), /line 5: .*aliases/],
  circular: [file('target: &t { url: /, t: *t }'), /line 2: \*t names no finished value/],
  faulty: [file(`a: "${'\\q'.repeat(MB)}"`), /line 2: .*not valid YAML/],
  endless: [file('a: 1', '---\n**+1**-\n'.repeat(400_000)), /more than 100000 replies/],
};
const READABLE = {
  plain: file('a: 1'),
  full: file('a: 1', replies(MAX_REPLIES)),
  // As large as one request could make it before targets had a limit.
  earlier: file(`target:\n  url: /\n  text: ${'x'.repeat(2 * MB - 100)}`),
};

let server: Awaited<ReturnType<typeof startConfined>>;

beforeAll(async () => {
  const app = createTeam({
    'package.json': '{}',
    '.margo/config.json': '{ "git": { "autoCommit": false } }',
  }).founder;
  for (const [id, [content]] of Object.entries(PROBLEMS)) writeFiles(app, { [commentPath(id)]: content });
  for (const [id, content] of Object.entries(READABLE)) writeFiles(app, { [commentPath(id)]: content });
  const others = ['.margo/decisions.md', '.margo/rules.md', `.margo/attachments/${IMAGE}`];
  writeFiles(app, Object.fromEntries(others.map((path) => [path, PNG_START])));
  // Sparse, so it takes no room, and more than the heap could hold as text.
  for (const path of [commentPath('huge'), ...others]) truncateSync(join(app, path), 400 * MB);
  server = await startConfined(app);
});

afterAll(async () => {
  await server?.stop();
  await cleanUp();
});

test('a file past a limit is a problem, and the others still list', async () => {
  const { comments, problems } = (await server.call('GET', 'list')).body;
  expect(comments.map(({ id }) => id).sort()).toEqual(Object.keys(READABLE).sort());
  expect(Object.fromEntries(problems.map(({ file, message }) => [file, message]))).toEqual(
    Object.fromEntries(
      Object.entries(PROBLEMS).map(([id, [, cause]]) => [commentPath(id), expect.stringMatching(cause)]),
    ),
  );
  expect((await server.call('GET', `attachment?file=${IMAGE}`)).body.error).toMatch(/larger than 5 MB/);
  expect((await server.call('GET', 'brief?id=plain')).body.text).toMatch(/rules.md is larger than 5 MB/);
});

test('a 20 MB request gets a 413 that fetch can read, also in chunks, and the server goes on', async () => {
  const text = JSON.stringify({ body: 'x'.repeat(20 * MB), target: TARGET });
  for (const body of [text, new Blob([text]).stream()]) {
    const options = { method: 'POST', headers: JSON_TYPE, body, duplex: 'half' };
    const response = await fetch(`${server.origin}/__margo/comment`, options);
    expect([response.status, await response.json()]).toEqual([413, { error: expect.stringMatching(/2 MB/) }]);
  }
  const longest = { body: '\u0001'.repeat(MAX_BODY_LENGTH), target: TARGET };
  expect((await server.call('POST', 'comment', longest)).status).toBe(201);
});

test.concurrent('a request that never ends is refused too', async () => {
  const sending = request(`${server.origin}/__margo/comment`, { method: 'POST', headers: JSON_TYPE });
  sending.write('x'.repeat(3 * MB));
  expect((await once(sending, 'response'))[0].statusCode).toBe(413);
  sending.destroy();
});

test.concurrent('a write past a limit is refused with the limit', async () => {
  const post = (more) => ['POST', 'comment', { body: 'Text.', target: TARGET, ...more }];
  const deep = `{"body":"Text.","target":{"url":"/","a":${'['.repeat(100_000)}${']'.repeat(100_000)}}}`;
  const change = { property: 'text', before: '', after: 'x'.repeat(300_000) };
  for (const [status, cause, call] of [
    [400, /longer than 100000/, post({ body: 'x'.repeat(MAX_BODY_LENGTH + 1) })],
    [400, /target: .*longer than/, post({ target: { url: `/${'x'.repeat(MB)}` } })],
    [400, /target: .*nested/, ['POST', 'comment', deep]],
    [400, /suggestion: .*longer than/, post({ suggestion: [change] })],
    [413, /too many values/, post({ target: { url: '/', a: Array(30_000).fill(0) } })],
    [413, /10000 replies/, ['PATCH', 'comment', { id: 'full', patch: { reply: { body: 'More.' } } }]],
  ]) {
    expect(await server.call(...call)).toEqual({ status, body: { error: expect.stringMatching(cause) } });
  }
  const decided = await server.call('PATCH', 'comment', {
    id: 'plain',
    patch: { decisionSummary: 'Green.' },
  });
  expect(decided.body.error).toMatch(/not the decision.*larger than 5 MB/);
  expect((await server.call('DELETE', 'comment?id=full')).status).toBe(200);
});

test.each(['current', 'dedicated'])(
  'a huge file that arrives through git is a problem, is copied nowhere and stops no other (%s)',
  async (branchPolicy) => {
    const config = JSON.stringify({ git: { branchPolicy, pullCode: false } });
    const { founder, clone } = createTeam({ 'package.json': '{}', '.margo/config.json': config });
    const pm = clone('pm');
    if (branchPolicy === 'dedicated') git(founder, 'switch', '--orphan', 'margo/comments');
    const huge = file('a: 1', 'x'.repeat(6 * MB));
    commitFiles(founder, {
      'other.js': '',
      [commentPath('huge')]: huge,
      [commentPath('small')]: file('a: 1'),
    });
    git(founder, 'push', 'origin', 'HEAD');

    const workspace = await openWorkspace(pm);
    await comment(workspace);
    expect((await workspace.sync()).sync.pending).toBe(0);
    const { comments, problems } = await workspace.list();
    expect([comments.length, problems]).toMatchObject([
      2,
      [{ message: expect.stringMatching(/huge.md.*5 MB/) }],
    ]);
    for (const folder of ['comments', 'incoming/comments'])
      expect(existsSync(join(pm, '.margo', folder, 'huge.md'))).toBe(false);
    git(founder, 'pull', '-q', 'origin', git(founder, 'branch', '--show-current'));
    expect(git(founder, 'cat-file', '-s', `HEAD:${commentPath('huge')}`)).toBe(String(huge.length));
  },
);
