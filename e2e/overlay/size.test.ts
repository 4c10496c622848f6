import { expect, test } from 'vitest';
import { useOverlayApp } from '../support/overlayApp.ts';
import { everythingInOneLanguage, gzippedSize, loadedFiles } from '../support/overlaySize.ts';

const openApp = useOverlayApp();

test('before first use a page loads under 15 kB gzipped, and under 25 kB with pins', async () => {
  const { page, pin, writeComments } = await openApp();
  const withoutPins = await loadedFiles(page);
  expect(withoutPins).toContain('main.js');
  expect(gzippedSize(withoutPins)).toBeLessThan(15_000);

  writeComments({ one: {} });
  await pin('one').waitFor();
  const withPins = await loadedFiles(page);
  expect(gzippedSize(withPins)).toBeLessThan(25_000);
  expect(everythingInOneLanguage()).toEqual(expect.arrayContaining(withPins));
});

test('everything in one language is under 70 kB gzipped', () => {
  expect(gzippedSize(everythingInOneLanguage())).toBeLessThan(70_000);
});
