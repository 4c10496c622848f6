import { expect, test } from 'vitest';
import { pageKey } from './pageKey.ts';

test.each([
  ['/plans', '/plans/?utm_source=x#prices'],
  ['/', '/index.html#/'],
  ['/a?x=1&y=2', '/a?y=2&x=1'],
  ['/#/a', '/#!/a/'],
  ['/#/a', '/?gbraid=1&msclkid=2&_=3#/a?utm_medium=x#prices'],
  ['/café', '/caf%C3%A9'],
])('%s and %s are one page', (a, b) => expect(pageKey(a)).toBe(pageKey(b)));

test.each([
  ['/#/a', '/#/b'],
  ['/a?tab=1', '/a?tab=2'],
  ['/a', '/a/b'],
])('%s and %s are two', (a, b) => expect(pageKey(a)).not.toBe(pageKey(b)));
