import { expect, test } from 'vitest';
import { en } from './en.ts';
import { relativeTime } from './relativeTime.ts';
import { t } from './t.ts';

import { setLanguage } from './translator.ts';

setLanguage('en', en);

test('no message uses a git word', () => {
  const gitWords =
    /\b(git|commit|push|pull|fetch|merge|rebase|branch|remote|upstream|repository|clone|head)(e?s|t?ed|d)?\b/i;
  expect(Object.values(en).filter((message) => gitWords.test(JSON.stringify(message)))).toEqual([]);
});

test('plurals and values are filled in', () => {
  expect([1, 2].map((count) => t('inbox.replies', { count }))).toEqual(['1 reply', '2 replies']);
});

test.each([
  ['2026-03-02T11:59:30Z', 'just now'],
  ['2026-03-02T12:05:00Z', 'just now'],
  ['2026-03-02T11:55:00Z', '5m ago'],
  ['2026-02-28T11:00:00Z', '2d ago'],
  ['', ''],
])('the time "%s" reads "%s"', (time, expected) => {
  expect(relativeTime(time, Date.parse('2026-03-02T12:00:00Z'))).toBe(expected);
});
