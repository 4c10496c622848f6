import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createCommentFile, withFields, withReply, withStatus } from './edit.ts';
import { parseCommentFile } from './parse.ts';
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
