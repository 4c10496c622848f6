import { describe, expect, test } from 'vitest';
import { encodeText } from '../text/encoding.ts';
import { withReply } from './edit.ts';
import { toComment } from './parse.ts';
import { readCommentFile } from './read.ts';
import { parseTime } from './time.ts';

const HEAD = `---
id: c-1
type: question
author: pm@example.test
created: 2026-05-04T10:00:00Z
status: ready-for-review
target:
  url: /menu
  text: Crème brûlée
  coords: { x: 10, y: 20 }
---

Is €5 “right”?
`;
const REPLY = '\n---\n**reply** — dev@example.test (dev) — 2026-05-04T10:05:00Z\n\nYes.\n';
const CLEAN = HEAD + REPLY;
const EXPECTED = {
  id: 'c-1',
  type: 'question',
  status: 'ready-for-review',
  author: 'pm@example.test',
  created: '2026-05-04T10:00:00Z',
  target: { url: '/menu', text: 'Crème brûlée', coords: { x: 10, y: 20 } },
  body: 'Is €5 “right”?',
  replies: [
    { author: 'dev@example.test', role: 'dev', ai: false, created: '2026-05-04T10:05:00Z', body: 'Yes.' },
  ],
};

const read = (content) => toComment('c-1', readCommentFile(Buffer.from(content)));

describe('a file reads as the clean one does', () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      'with a byte-order mark and CRLF': `\uFEFF${CLEAN.replaceAll('\n', '\r\n')}`,
      'with CR alone': CLEAN.replaceAll('\n', '\r'),
      'as UTF-16LE': encodeText(CLEAN, { encoding: 'utf-16le', bom: true }),
      'as UTF-16BE with no mark': encodeText(CLEAN, { encoding: 'utf-16be', bom: false }),
      'as Windows-1252': Buffer.from(
        CLEAN.replace('€', '\x80').replace('“', '\x93').replace('”', '\x94').replaceAll('—', '\x97'),
        'latin1',
      ),
      'with blank lines first': `\n  \n${CLEAN}`,
      'with no final line end': CLEAN.trimEnd(),
      'with spaces after the rules': CLEAN.replaceAll('---\n', '---  \n'),
      'in other letter case': CLEAN.replace('status: ready-for-review', 'Status: Ready For Review')
        .replace('url:', 'URL:')
        .replace('question', 'QUESTION')
        .replace('**reply**', '**Reply**')
        .replace('(dev)', '(Dev)'),
      'with hyphens and a typed date': CLEAN.replaceAll('—', '-').replace(
        '2026-05-04T10:05:00Z',
        '4 May 2026 10:05',
      ),
      'with the header set apart': CLEAN.replace('---\n**', '---\n\n**').replace('Z\n\nYes', 'Z\nYes'),
      'with keys left empty': CLEAN.replace('target:', 'role:\nbranch:\ntarget:'),
      'with another id inside': CLEAN.replace('id: c-1', 'id: c-2'),
    }),
  )('%s', (_name, content) => expect(read(content)).toEqual(EXPECTED));
});

test.each(['0123', '1e3', '12:30', '1.50', '42', 'true', '2026-01-01'])(
  'the text %s stays as typed',
  (text) => {
    expect(read(CLEAN.replace('Crème brûlée', text)).target.text).toBe(text);
  },
);

test('rules and front matter in a body belong to the body', () => {
  const body = 'One\n\n---\n\n```yaml\n---\nkey: 1\n---\n```';
  expect(read(HEAD.replace('Is €5 “right”?', body))).toMatchObject({ body, replies: [] });
});

test('a file with next to nothing in it is an open task with no pin', () => {
  expect(read('---\n---\nSlow.')).toMatchObject({
    type: 'task',
    status: 'open',
    target: null,
    body: 'Slow.',
  });
});

test('a model whose name has hyphens and brackets keeps it', () => {
  const [reply] = read(`${HEAD}---\n**AI-Reply** - big-model-4 (beta) - 2026-05-04 11:00\nDone.`).replies;
  expect(reply).toEqual({
    author: 'big-model-4 (beta)',
    ai: true,
    created: '2026-05-04T11:00:00Z',
    body: 'Done.',
  });
});

test('conflict markers read as both sides, and the next write mends them', () => {
  const other = REPLY.replace('10:05', '10:04').replace('Yes', 'No');
  const file = readCommentFile(Buffer.from(`${HEAD}<<<<<<< HEAD${REPLY}=======${other}>>>>>>> theirs\n`));
  expect(toComment('c-1', file).replies.map(({ body }) => body)).toEqual(['No.', 'Yes.']);
  expect(withReply(file, { author: 'a', ai: true, body: 'Ok' }, 0).text).not.toMatch(/<<<|===|>>>/);
});

describe('a file that cannot be read names the line and the cause', () => {
  test.each([
    ['script', '---js\n{ status: (globalThis.evaluated = "open") }\n---\n', /line 1: .*only ---/],
    ['unclosed quote', CLEAN.replace('Crème', '"Crème'), /line 9: .*not valid YAML/],
    ['unclosed front matter', '---\nstatus: open\n\nText', /must end with/],
    ['unknown status', CLEAN.replace('ready-for-review', 'done'), /line 6: status is "done": use one of/],
    [
      'ambiguous date',
      CLEAN.replace('2026-05-04T10:00:00Z', '05/04/2026'),
      /line 5: .*day\/month or month\/day/,
    ],
    ['impossible date', CLEAN.replace('2026-05-04T10:05', '2026-02-31T10:05'), /line 16: .*not a date/],
    ['a key in two spellings', CLEAN.replace('target:', 'Status: open\ntarget:'), /line 7: .*given twice/],
    ['a key given twice', CLEAN.replace('  text:', '  url: /b\n  text:'), /line 9: url is given twice/],
    ['a tag for code', '---\nstatus: !!js/function "globalThis.evaluated = 1"\n---\n', /line 2: status is/],
    [
      'an alias inside its anchor',
      '---\ntarget: &t\n  inner: *t\n---\n',
      /line 3: \*t names no finished value/,
    ],
    ['a second document', '---\na: 1\n...\nstatus: resolved\n---\n', /line 4: .*after "..."/],
    ['a flattened target', CLEAN.replace(/^ +/gm, ''), /line 8: .*indentation/],
    [
      'another code page',
      Buffer.from(HEAD.replace(/Is.*/, '\xcf\xf0\xe8\xe2\xe5\xf2'), 'latin1'),
      /line 13: .*as UTF-8/,
    ],
    ['a list', '---\n- a\n---\n', /line 2: .*key: value/],
  ])('%s', (_name, content, message) => {
    expect(() => read(content)).toThrow(message);
    expect(globalThis.evaluated).toBeUndefined();
  });
});

test.each([
  '2026-05-24T15:30:00.000Z',
  '2026-05-24 15:30',
  '2026/5/24 15:30 UTC',
  '2026-05-24T17:30:00+02:00',
  '24.05.2026 15:30',
  '24/05/2026 15:30',
  '5/24/2026 3:30 PM',
  'May 24, 2026 at 3:30pm',
  'Sun May 24 15:30:00 UTC 2026',
  'Sun May 24 17:30:00 2026 +0200',
  'Sun May 24 2026 17:30:00 GMT+0200 (Central European Summer Time)',
  '20260524T153000Z',
  'Sun, 24 May 2026 10:30:00 -0500',
])('%s is the same time', (time) => expect(parseTime(time)).toBe('2026-05-24T15:30:00Z'));

test('a file as margo-dev 0.0.20 wrote it keeps its folded text and its gap', () => {
  const earlier = `---
created: '2026-05-04T10:00:00.250Z'
status: wontfix
target:
  url: /#menu
  text: >-
    Soup of
    the d...
  coords:
    x: 1
    'y': 2
  gapAnchor:
    first: { selector: h1, text: Menu, role: h1 }
    second: { selector: p, text: 'Soup: 5', role: p }
    axis: vertical
---


Closer?
`;
  expect(read(earlier)).toMatchObject({
    status: 'wontfix',
    created: '2026-05-04T10:00:00.250Z',
    body: 'Closer?',
    target: { text: 'Soup of the d...', coords: { x: 1, y: 2 }, gapAnchor: { second: { text: 'Soup: 5' } } },
  });
});

test('aliases within the limit are read', () => {
  const { target, previousTarget } = read('---\ntarget: &pin { url: /a }\npreviousTarget: *pin\n---\n');
  expect([target, previousTarget]).toEqual([{ url: '/a' }, { url: '/a' }]);
});

test('one stray byte does not garble the rest of its line', () => {
  const content = Buffer.concat([Buffer.from('---\n---\nCrème brûlée'), Buffer.from([0xff])]);
  expect(read(content).body).toBe('Crème brûlée\uFFFD');
});
