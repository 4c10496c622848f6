import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeDecisions, readDecisions, withDecision } from './decisions.ts';

const decide = (text, [day, summary]) =>
  withDecision(text, {
    date: `2026-03-0${day}T09:00:00Z`,
    id: 'c-41be07d2a9',
    author: 'pm@example.test',
    summary,
  });
const summariesOf = (text) => text.match(/(?<= · )[^·\r\n]+(?=\r?$)/gm) ?? [];
const BASE = decide(null, [2, 'Shared']);

test.each([
  ['with a base', BASE],
  ['with no base', null],
])('decisions are united by line, newest first, %s', (_name, base) => {
  const ours = decide(decide(BASE, [5, 'Newest']), [1, 'Oldest']);
  const merged = mergeDecisions(base, ours, decide(BASE, [3, 'Theirs']));
  expect(summariesOf(merged)).toEqual(['Newest', 'Theirs', 'Shared', 'Oldest']);
  expect(merged.match(/^# Decisions$/gm)).toHaveLength(1);
});

test('a line that one side removed stays removed', () => {
  const [removed, added] = ['# Decisions\n\n', decide(BASE, [3, 'New'])];
  expect(summariesOf(mergeDecisions(BASE, removed, added))).toEqual(['New']);
  expect(summariesOf(mergeDecisions(BASE, added, removed))).toEqual(['New']);
});

test("someone's note stays below its decision, and our line ends stay", () => {
  const ours = decide(BASE, [1, 'Older']).replaceAll('\n', '\r\n');
  expect(mergeDecisions(BASE, ours, `${BASE}  Except in print.\n`)).toBe(
    ours.replace('Shared\r\n', 'Shared\r\n  Except in print.\r\n'),
  );
});

const decisions = fc.array(fc.tuple(fc.integer({ min: 1, max: 3 }), fc.constantFrom('A', 'B', 'C', 'D')), {
  maxLength: 4,
});
const copies = fc
  .tuple(decisions, fc.tuple(decisions, decisions, decisions), fc.boolean())
  .map(([past, sides, hasBase]) => {
    const origin = past.reduce(decide, BASE);
    return [hasBase ? origin : null, ...sides.map((side) => side.reduce(decide, origin))];
  });

// The file has no clock finer than a day, so within one each side keeps its own order.
test('any order and grouping gives every line once and newest first, and repeating changes nothing', () => {
  const linesOf = (text) => text.split('\n').filter((line) => line.startsWith('- '));
  const property = fc.property(copies, ([base, a, b, c]) => {
    const join = (ours, theirs) => mergeDecisions(base, ours, theirs);
    const written = [...new Set([a, b, c].flatMap(linesOf))].sort();
    for (const merged of [
      join(join(a, b), c),
      join(a, join(b, c)),
      join(join(c, a), b),
      join(c, join(b, a)),
    ]) {
      expect(linesOf(merged).sort()).toEqual(written);
      const days = merged.match(/\d{4}-\d\d-\d\d/g);
      expect(days).toEqual(days.toSorted().reverse());
      for (const again of [a, b, c, join(b, a)]) expect(join(merged, again)).toBe(merged);
    }
  });
  fc.assert(property, { seed: 20260302, numRuns: 300 });
});

test.each([
  '\r# Decisions\r\r- **2026-03-24** · `c-1` · pm@example.test · Green - always.\r',
  '* **24 March 2026** - `c-1` - pm@example.test - Green - always.  \r\n',
  '- **2026-03-24** · `c-1` · pm@example.test · Green - always.'.replaceAll(' ', '\u00a0'),
  '-  **24.03.2026**  —  `c-1`  —  pm@example.test  —  Green - always.',
])('a decision reads the same as people type it (%#)', (text) => {
  expect(readDecisions(text)).toEqual([
    { date: '2026-03-24', id: 'c-1', author: 'pm@example.test', summary: 'Green - always.' },
  ]);
});
