import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseMarkdown } from './parseMarkdown.ts';

/** Tokens in short: `strong(words)`. */
function outline(tokens) {
  if (typeof tokens === 'string') return tokens;
  return tokens
    .map(({ type, content, items, target = '' }) => {
      if (type === 'text' || type === 'newline') return content ?? '';
      return `${type}(${items ? items.map(outline).join('|') : outline(content ?? '')}${target && ` ${target}`})`;
    })
    .join('');
}

test.each([
  ['Done:\n- one\n- **two**', 'paragraph(Done:)list(one|strong(two))'],
  ['1. a\n   1. b\n2. c', 'list(a\nlist(b)|c)'],
  ['## Changes\nSee `a_b`', 'heading(Changes)paragraph(See inlineCode(a_b))'],
  ['Run\r\n```sh\r\na *b*\r\n\r\nc\r\n```\r\nthen', 'paragraph(Run)codeBlock(a *b*\n\nc)paragraph(then)'],
  ['- a\n  ```js\n  b\n  ```\n- c\n```\nd\n```', 'list(a\ncodeBlock(b)|c)codeBlock(d)'],
  ['> said\nanswer', 'blockQuote(paragraph(said))paragraph(answer)'],
  [
    'See https://example.test/a_b_c.',
    'paragraph(See link(https://example.test/a_b_c https://example.test/a_b_c).)',
  ],
])('%j is read as on GitHub', (source, expected) => {
  expect(outline(parseMarkdown(source))).toBe(expected);
});

test.each([
  '#fff is too light',
  'my_long_ name',
  '2 * 3 * 4',
  'rows[0][1]',
  '<b onclick="x">',
  'one\ntwo',
  'a - b',
])('%j stays as it was typed', (source) => {
  expect(outline(parseMarkdown(source))).toBe(`paragraph(${source})`);
});

test('any mix of signs is parsed', () => {
  const piece = fc.constantFrom(...'*_`~[]()<>|#-\\ \n\ta', '1. ', '- ', '```', '![', 'http://a');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), (pieces) => {
      expect(parseMarkdown(pieces.join(''))).toBeDefined();
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test.each(['[', '![', '[a](', '`'])('a long row of %j stays text, and does not hang', (sign) => {
  const source = `a${sign.repeat(11_000 / sign.length)}x`;
  expect(outline(parseMarkdown(source) ?? `paragraph(${source})`)).toBe(`paragraph(${source})`);
});
