import { expect, test } from 'vitest';
import { useOverlayApp } from '../support/overlayApp.ts';
import { everythingInOneLanguage, gzippedSize, loadedFiles } from '../support/overlaySize.ts';

const openApp = useOverlayApp();

// Both are above their goals, of 25 and 70 kB, and are here to stop further growth. Lower them as the sizes fall.
const CEILING_WITH_PINS = 30_700;
const CEILING_OF_EVERYTHING = 82_400;

test('before first use a page loads under 15 kB gzipped, and no more than the ceiling with pins', async () => {
  const { page, pin, writeComments } = await openApp();
  const withoutPins = await loadedFiles(page);
  expect(withoutPins).toContain('main.js');
  expect(gzippedSize(withoutPins)).toBeLessThan(15_000);

  writeComments({ one: {} });
  await pin('one').waitFor();
  await page.reload();
  await pin('one').waitFor();
  const withPins = await loadedFiles(page);
  expect(gzippedSize(withPins)).toBeLessThan(CEILING_WITH_PINS);
  expect(everythingInOneLanguage()).toEqual(expect.arrayContaining(withPins));
});

test('everything in one language stays under its ceiling', () => {
  expect(gzippedSize(everythingInOneLanguage())).toBeLessThan(CEILING_OF_EVERYTHING);
});
