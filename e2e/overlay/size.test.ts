import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { useOverlayApp } from '../support/overlayApp.ts';

const openApp = useOverlayApp();

test('the script loaded before first use is under 25 kB gzipped', async () => {
  const files = [];
  const { pin } = await openApp({
    comments: { one: {} },
    preparePage: (page) =>
      page.on('request', (request) => files.push(/__margo\/overlay\/(.+)/.exec(request.url())?.[1])),
  });
  await pin('one').waitFor();
  const loaded = files.filter(Boolean);
  const gzippedSize = (file) =>
    gzipSync(readFileSync(join(import.meta.dirname, '../../dist/overlay', file))).length;
  expect(loaded).toContain('main.js');
  expect(loaded.join()).not.toMatch(/composer|thread|inbox/);
  expect(loaded.reduce((sum, file) => sum + gzippedSize(file), 0)).toBeLessThan(25_000);
});
