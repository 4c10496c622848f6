import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { en } from '../src/locales/en.ts';
import { TRANSLATIONS } from '../src/locales/languages.ts';
import { preferences } from '../src/state/preferences.ts';
import { INTERNAL_NAMES } from './shortenInternalNames.ts';
import { shortenMessageKeys, translationAsList } from './shortenMessageKeys.ts';

const ROOT = join(import.meta.dirname, '../../..');

function textIn(folder, pattern) {
  return readdirSync(join(ROOT, folder), { recursive: true })
    .filter((file) => pattern.test(file))
    .map((file) => readFileSync(join(ROOT, folder, file), 'utf8'))
    .join('\n');
}

test('no shortened name is known to the server, the browser, the preferences or a message', () => {
  const declarations = [
    textIn('packages/core/src', /\.ts$/),
    textIn('node_modules/typescript/lib', /^lib\.(dom|es).*\.d\.ts$/),
  ].join('\n');
  const words = new Set([
    ...declarations.match(/\b\w+(?=\??:)|(?<=^ +)\w+(?=[(<])/gm),
    ...JSON.stringify([preferences, Object.values(en)]).match(/\w+/g),
  ]);
  expect(INTERNAL_NAMES.filter((name) => words.has(name))).toEqual([]);
});

test('a key that the code puts together keeps its name, and so does any other string', () => {
  expect(shortenMessageKeys(`t('status.open'), find('button.primary'), t('toolbar.pin')`)).toMatch(
    /^t\('status.open'\), find\('button.primary'\), t\(\d+\)$/,
  );
});

test.each(Object.keys(TRANSLATIONS))('every shortened key finds its own message in %s', async (tag) => {
  const { messages } = await TRANSLATIONS[tag]();
  const source = Buffer.from(await translationAsList(`${tag}.ts`));
  const built = (await import(`data:text/javascript;base64,${source.toString('base64')}`)).messages;
  const lookUp = (key) => built[JSON.parse(shortenMessageKeys(`"${key}"`))];
  expect(Object.fromEntries(Object.keys(en).map((key) => [key, lookUp(key)]))).toEqual(messages);
});
