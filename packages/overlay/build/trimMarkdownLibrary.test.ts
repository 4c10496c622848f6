import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { parseMarkdown } from '../src/markdown/parseMarkdown.ts';
import { trimMarkdownLibrary } from './trimMarkdownLibrary.ts';

const LIBRARY = '@khanacademy/simple-markdown';
const whole = readFileSync(
  join(import.meta.dirname, '../../../node_modules', LIBRARY, 'dist/es/index.js'),
  'utf8',
);
const trimmed = trimMarkdownLibrary(whole);

const PIECES = [
  ...['word', ' ', '\n', '\n\n', '    ', '\\*', '[a]', '[a]: /b', '<a@b.test>', '===\n'],
  ...['# Title\n', '---\n', '```sh\na\n```\n', '> ', '- ', '1. ', '| a | b |\n|---|---|\n| c | d |\n'],
  ...[
    '*a*',
    '_a_',
    '**a**',
    '__a__',
    '~~a~~',
    '`a`',
    '[a](/b)',
    '![a](/b)',
    '<http://a.test>',
    'http://a.test',
  ],
];

test('the trimmed library parses as the whole one does', async () => {
  const standalone = trimmed.replace(/^import .*/, 'const addLibraryVersionToPerseusDebug = () => {};');
  vi.doMock(
    LIBRARY,
    () => import(`data:text/javascript;base64,${Buffer.from(standalone).toString('base64')}`),
  );
  vi.resetModules();
  expect((await import(LIBRARY)).default.reactFor).toBeUndefined();
  const { parseMarkdown: parseWithTrimmed } = await import('../src/markdown/parseMarkdown.ts');
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...PIECES)), (pieces) => {
      const source = pieces.join('');
      expect(parseWithTrimmed(source)).toEqual(parseMarkdown(source));
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test('a library that is built differently stops the build', () => {
  expect(() => trimMarkdownLibrary(whole.replaceAll('defaultRules', 'rules2'))).toThrow('has changed');
});
