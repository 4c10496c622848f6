import { expect, test } from 'vitest';
import { mergeDecisions } from '../../packages/core/src/comment/decisions.ts';
import { merge } from '../../packages/core/src/comment/merge.ts';
import { parseCommentFile } from '../../packages/core/src/comment/parse.ts';
import { withoutSecrets } from '../../packages/core/src/shared/withoutSecrets.ts';

// Each takes under a second. In quadratic time it would take many minutes, and run into the test's time limit.

const many = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

test('front matter of blank lines', () => {
  expect(parseCommentFile(`---\nticket: a${'\n'.repeat(600_000)} b\n---\n`).fields.ticket).toHaveLength(
    600_001,
  );
});

test('a merge of two long threads whose keys all differ', () => {
  const side = (name) =>
    parseCommentFile(
      `---\n${many(2000, (n) => `key${n}: ${name}\n`)}---\n${many(5000, (n) => `---\n**reply** - ${name}\n${`${n}\n`.repeat(20)}`)}`,
    );
  const { fields, thread } = merge(null, side('a'), side('b'));
  expect([fields.key0, fields.key1999, thread.blocks.length]).toEqual(['b', 'b', 10_000]);
});

test('a merge of many notes in the decisions', () => {
  const [ours, theirs] = ['a', 'b'].map((name) => many(100_000, (n) => `${name}${n}\n`));
  expect(mergeDecisions(null, ours, theirs) === theirs + ours).toBe(true);
});

test('an address that looks like the start of a token again and again', () => {
  expect(withoutSecrets(`/${'eyJ-'.repeat(500_000)}`)).toHaveLength(2_000_001);
});
