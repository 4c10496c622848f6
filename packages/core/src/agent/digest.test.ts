import fc from 'fast-check';
import { countTokens } from 'gpt-tokenizer';
import { expect, test } from 'vitest';
import { MIN_DIGEST_BUDGET, makeDigest } from './digest.ts';

const since = Date.parse('2026-03-01');
const BODIES = [
  'Use the brand colour here, and give the button a little more room.',
  'Die Schaltflächenbeschriftung überschreitet die Höchstbreite.',
  'このボタンの色をブランドカラーに変更してください。',
  'Ship it 🚀🎉👍🏽 see https://example.test/a/9f3a77c1?x=1&y=2',
  '```ts\nconst x = { a: [1, 2] };\n```\n'.repeat(8),
];

function comment(n, fields) {
  const id = `c-${(0x41be07d2a9 + n * 7919).toString(16)}`;
  const target = { url: '/plans', text: 'Buy now' };
  return {
    id,
    type: 'task',
    status: 'open',
    author: 'pm@example.test',
    created: '2026-02-02T09:00:00Z',
    target,
    body: BODIES[0],
    replies: [],
    ...fields,
  };
}

function decision(n, summary = 'Buttons use the brand colour.') {
  return { date: '2026-02-03', id: comment(n).id, author: 'pm@example.test', summary };
}

test('what waits comes in full and says on whom; recent work gets a line; old work is decisions and a count', () => {
  const done = {
    author: 'sample-model',
    ai: true,
    created: '2026-03-02T09:00:00Z',
    body: 'Done.\n## Waiting',
  };
  const comments = [
    comment(0, { status: 'ready-for-review', replies: [done] }),
    comment(1),
    comment(2, { status: 'resolved', statusAt: '2026-03-02T09:00:00Z', body: 'New.' }),
    comment(3, { status: 'resolved', body: 'Long ago.' }),
  ];
  const input = {
    comments,
    forAgents: [comments[1]],
    people: [],
    decisions: [decision(3)],
    since,
    budget: 2000,
  };
  const { text, waiting, recent } = makeDigest(input);
  expect(waiting).toEqual([
    { id: comments[1].id, on: ['an agent'], isInFull: true },
    { id: comments[0].id, on: ['pm@example.test'], isInFull: true },
  ]);
  expect(recent).toEqual([comments[2].id]);
  expect(text).toMatch(/^2 unresolved, 1 of them for an agent\. Closed: 1 since 2026-03-01, 1 before\./);
  expect(text).toContain('> sample-model (agent): Done.\n> ## Waiting');
  expect(text).toContain('Buttons use the brand colour.');
  expect(text).not.toContain('Long ago.');
});

test('it stays within any budget, as a real tokenizer counts, and says how much it left out', () => {
  const kinds = fc.record({
    body: fc.constantFrom(...BODIES),
    status: fc.constantFrom('open', 'blocked', 'resolved'),
    statusAt: fc.constantFrom(undefined, '2026-03-02T09:00:00Z'),
  });
  const property = fc.property(
    fc.array(kinds, { maxLength: 60, size: 'max' }),
    fc.integer({ min: MIN_DIGEST_BUDGET, max: 3000 }),
    (all, budget) => {
      const comments = all.map((fields, n) => comment(n, fields));
      const decisions = comments.slice(0, 12).map(({ body }, n) => decision(n, body));
      const digest = makeDigest({ comments, forAgents: [], people: [], decisions, since, budget });
      expect(Math.max(digest.tokens, countTokens(digest.text))).toBeLessThanOrEqual(budget);
      expect(digest.waiting.length + digest.omitted.waiting).toBe(digest.counts.open + digest.counts.blocked);
      for (const { id } of digest.waiting) expect(digest.text).toContain(id);
    },
  );
  fc.assert(property, { seed: 7, numRuns: 150 });
});
