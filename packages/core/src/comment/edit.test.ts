import fc from 'fast-check';
import { expect, test } from 'vitest';
import { oneLine } from '../text/lines.ts';
import { createCommentFile, withFields, withReply, withStatus } from './edit.ts';
import { merge } from './merge.ts';
import { type CommentFile, parseCommentFile } from './parse.ts';
import { readCommentFile } from './read.ts';
import { withRevision } from './revisions.ts';

const NOW = Date.parse('2026-05-04T12:00:00Z');
const TYPED = `
---
# Filed in the weekly review
Status: Open   # for now
ticket: WEB-7  # ours
target:
  url: /menu
  viewport: { w: 1440, h: 900 }
tags: [ a,b ]
---
Too tight.

---

**Reply** - dev@example.test - 2026-05-04 10:05
Where?
`;
const speaker = { author: 'pm@example.test', role: 'pm', ai: false };

test.each(['\n', '\r\n'])('a status change and a reply touch only their own lines (%j)', (lineEnd) => {
  const file = parseCommentFile(TYPED.replaceAll('\n', lineEnd));
  const edited = withReply(withStatus(file, 'resolved', NOW), { ...speaker, body: 'Here.\nAnd here.' }, NOW);
  const expected = `${TYPED.replace('Open   # for now', 'resolved   # for now\nstatusAt: 2026-05-04T12:00:00Z')}
---
**reply** — pm@example.test (pm) — 2026-05-04T12:00:00Z

Here.
And here.
`;
  expect(edited.text).toBe(expected.replaceAll('\n', lineEnd));
});

test('a new body or target leaves the other keys and the replies as typed', () => {
  const edited = withRevision(withRevision(parseCommentFile(TYPED), 'body', 'Too loose.'), 'target', {
    url: '/a',
  });
  expect(edited.thread.body).toBe('Too loose.');
  expect(edited.text).toContain(
    'Status: Open   # for now\nticket: WEB-7  # ours\ntarget:\n  url: /a\ntags: [ a,b ]\n',
  );
  expect(edited.text.endsWith(TYPED.slice(TYPED.lastIndexOf('---')))).toBe(true);
});

test.each(['{ status: open, ticket: 7 }', '  status: open\n  ticket: 7', '# only a note\nticket: 7'])(
  'front matter written as %j can be edited',
  (yaml) => {
    const { fields } = withStatus(parseCommentFile(`---\n${yaml}\n---\nText`), 'blocked', NOW);
    expect(fields).toMatchObject({ status: 'blocked', ticket: 7 });
  },
);

test("a change outranks the one before it even if this machine's clock is behind", () => {
  const ahead = withReply(
    withStatus(parseCommentFile(TYPED), 'resolved', NOW),
    { ...speaker, body: 'A' },
    NOW,
  );
  const behind = withReply(withStatus(ahead, 'open', NOW - 60_000), { ...speaker, body: 'B' }, NOW - 60_000);
  expect(behind.fields.statusAt).toBe('2026-05-04T12:00:00.001Z');
  expect(behind.thread.blocks.at(-1).reply.created).toBe('2026-05-04T12:00:00.001Z');
});

const trickyLine = fc.oneof(
  fc.string({ unit: 'grapheme', maxLength: 12 }),
  // Controls too. A carriage return is a line end, and comes back as one.
  fc.string({ unit: 'binary-ascii', maxLength: 6 }).map((text) => text.replace(/[\r\n]/g, '')),
  fc.string({ unit: fc.constantFrom(...' \t:#-?&*!|>%@`[]{},\\\'"a1.\u0085\u00a0\ufeff'), maxLength: 5 }),
  fc.constantFrom(
    ...[
      '---',
      '',
      '  ',
      '---js',
      '<<<<<<< HEAD',
      '=======',
      '>>>>>>> main',
      '\\=======',
      '# x',
      'a: b',
      "'",
      '"',
    ],
    ...[
      '**reply** — a@example.test — 2026-01-01T00:00:00Z',
      '\\**AI-Reply** - m - 1',
      '0123',
      'null',
      '\u2028',
      '\t-',
    ],
  ),
);
const anyText = fc.array(trickyLine, { minLength: 1, maxLength: 8 }).map((lines) => lines.join('\n'));
const bodyText = anyText.filter((text) => [0, -1].every((index) => text.split('\n').at(index).trim() !== ''));

test('any text comes back as typed, in a body, a reply or a field', () => {
  fc.assert(
    fc.property(bodyText, bodyText, anyText, (body, answer, text) => {
      const created = withFields(createCommentFile({ target: { url: '/', text }, authorName: 'x' }, body), {
        authorName: text,
      });
      const { fields, thread } = readCommentFile(
        Buffer.from(withReply(created, { ...speaker, body: answer }, NOW).text),
      );
      expect([thread.body, ...thread.blocks.map(({ reply }) => reply.body)]).toEqual([body, answer]);
      expect([fields.target.text, fields.authorName]).toEqual([text, text]);
    }),
    { seed: 1, numRuns: 400 },
  );
});

test("any name comes back from a reply's header, on one line", () => {
  const names = anyText.map(oneLine).filter(Boolean);
  fc.assert(
    fc.property(names, (author) => {
      const { text } = withReply(parseCommentFile(TYPED), { author, ai: true, body: 'Done.' }, NOW);
      const replies = readCommentFile(Buffer.from(text)).thread.blocks.map(({ reply }) => reply);
      expect(replies.slice(1)).toEqual([
        { author, ai: true, body: 'Done.', created: '2026-05-04T12:00:00Z' },
      ]);
    }),
    { seed: 2, numRuns: 200 },
  );
});

test('whatever else a file holds, an edit changes no other line', () => {
  const others = [
    '# a note',
    'ticket:   WEB-7  # ours',
    'tags: [ a,b ]',
    'Notes: |+\n  one\n\n  two\n',
    '',
    'list:\n- 1\n-   2',
    '\'odd key\': "x"',
    'empty:',
    'target:\n    url: /menu # page',
  ];
  const layouts = fc
    .shuffledSubarray(others)
    .chain((lines) => fc.nat(lines.length).map((at) => lines.toSpliced(at, 0, 'STATUS:  Open')));
  fc.assert(
    fc.property(layouts, fc.constantFrom('\n', '\r\n'), bodyText, (lines, lineEnd, body) => {
      const text = `\n---\n${lines.join('\n')}\n---\nToo  tight. \n`.replaceAll('\n', lineEnd);
      const edited = withReply(withStatus(parseCommentFile(text), 'blocked', NOW), { ...speaker, body }, NOW);
      const expected = text.replace('Open', `blocked${lineEnd}statusAt: 2026-05-04T12:00:00Z`);
      expect(edited.text.slice(0, expected.length)).toBe(expected);
    }),
    { seed: 3, numRuns: 150 },
  );
});

test('random damage gives a comment that can be edited and merged, or a line and a cause', () => {
  const sound = Buffer.from(withRevision(parseCommentFile(TYPED), 'body', 'Café').text);
  const splinters = [
    '\n',
    '---\n',
    '"',
    '&a ',
    '*a',
    '? ',
    ': ',
    '[',
    '{',
    '!!set ',
    '...\n',
    '\t',
    '\0',
    '<<<<<<< a\n',
    '=======\n',
    '>>>>>>> b\n',
    '__proto__: 1\n',
    '|\n',
  ];
  const inserted = fc.oneof(fc.uint8Array({ maxLength: 2 }), fc.constantFrom(...splinters));
  const cuts = fc.array(fc.tuple(fc.nat(sound.length), fc.nat(12), inserted), { minLength: 1, maxLength: 4 });
  const outcomes = { read: 0, refused: 0 };
  fc.assert(
    fc.property(fc.noBias(cuts), (damage) => {
      const bytes = damage.reduce(
        (before, [at, length, part]) =>
          Buffer.concat([before.subarray(0, at), Buffer.from(part), before.subarray(at + length)]),
        sound,
      );
      let file: CommentFile;
      try {
        file = readCommentFile(bytes);
      } catch (error) {
        outcomes.refused++;
        return void expect(error.message).toMatch(/^line \d+: /);
      }
      outcomes.read++;
      const edited = withReply(withStatus(file, 'blocked', NOW), { ...speaker, body: 'Still here.' }, NOW);
      const merged = merge(null, readCommentFile(Buffer.from(edited.text)), readCommentFile(sound));
      expect(merged.fields.status).toBe('blocked');
      expect(merged.thread.blocks.map(({ reply }) => reply.body)).toContain('Still here.');
    }),
    { seed: 4, numRuns: 300 },
  );
  expect(Math.min(outcomes.read, outcomes.refused)).toBeGreaterThan(50);
});
