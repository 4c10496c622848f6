import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pageKey } from './pageKey.ts';
import { withoutSecrets } from './withoutSecrets.ts';

const JWT = 'eyJhbGciOiJub25lIn0.eyJzdWIiOiIxIn0.c2ln';

test.each([
  ['/a?token=x', '/a'],
  ['/a?tab=2&code=x&KEY=y&q=a+b%20c#top', '/a?tab=2&q=a+b%20c#top'],
  ['/a?apiKey=x&client_secret=x&X-Amz-Signature=x&user%5Bpassword%5D=x&%74oken=x&oobCode=x', '/a'],
  ['/back?code=x&state=Zk39sLq0Pw7Xv2Nb81', '/back'],
  ['/#access_token=x&expires_in=60', '/#expires_in=60'],
  ['/#/access_token=x', '/#/'],
  ['/#/reset?token=x&step=2', '/#/reset?step=2'],
  ['/#!/back#id_token=x', '/#!/back'],
  ['/login?next=%2Freset%3Ftoken%3Dx%26step%3D2', '/login?next=%2Freset%3Fstep%3D2'],
  [`/a?t=${JWT}`, '/a'],
  [`/verify/${JWT}/done`, '/verify/redacted/done'],
  ['/a;jsessionid=x?tab=2', '/a?tab=2'],
  ['https://user:p@ss@example.test/a?sig=x', 'https://example.test/a'],
  ['//user@example.test/', '//example.test/'],
  ['/a?token=%E0%A4%A&b=%', '/a?b=%'],
])('%s becomes %s, on the same page', (url, clean) => {
  expect(withoutSecrets(url)).toBe(clean);
  expect(pageKey(url)).toBe(pageKey(clean));
});

test.each([
  '/a?keyword=x&author=y&zipcode=1&sortKey=name&country_code=DE&state=open&monkey=1',
  '/token/code?#',
  '/@someone/posts#code',
  '/search?q=a%3Db&q=token',
  'mailto:pm@example.test',
  '',
])('%s stays as it is', (url) => expect(withoutSecrets(url)).toBe(url));

test('cleaning twice is cleaning once, so the page and the server agree', () => {
  const piece = fc.constantFrom(
    '/',
    '?',
    '#',
    '&',
    '=',
    '%',
    '%3F',
    '%3D',
    '%23',
    '!',
    'a',
    'token',
    'key=x',
    JWT,
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 12, size: 'max' }), (pieces) => {
      const clean = withoutSecrets(`/${pieces.join('')}`);
      expect(withoutSecrets(clean)).toBe(clean);
    }),
    { seed: 1, numRuns: 5000 },
  );
});
