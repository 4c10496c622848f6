import { expect, test } from 'vitest';
import { BUY, useOverlayApp } from '../support/overlayApp.ts';

const openApp = useOverlayApp();

const GONE = { url: '/', selector: '#banner', role: 'img', text: 'Summer sale' };

test('viewing writes nothing; keeping a moved pin makes it exact and keeps the earlier target', async () => {
  const target = { ...BUY, textAnchor: { phrase: 'limited offer' } };
  const { overlay, button, pin, savedFiles, listComments } = await openApp({ comments: { one: { target } } });
  const before = savedFiles();
  await pin('one').click();
  await overlay.getByText('May have moved').waitFor();
  expect(savedFiles()).toEqual(before);

  await button('Keep it here').click();
  await expect.poll(() => pin('one').getAttribute('data-anchor')).toBe('exact');
  expect(await listComments()).toMatchObject([{ target: { text: 'Buy now' }, previousTarget: target }]);
});

test('an orphaned comment is pointed at an element, and Escape goes back to its thread', async () => {
  const { page, field, button, pin, listComments } = await openApp({
    comments: { one: { target: GONE } },
    path: '/#margo=one',
  });
  await button('Point at something else').click();
  await button('Whole page').waitFor();
  await page.keyboard.press('Escape');
  await field('Reply').waitFor();
  await button('Point at something else').click();
  await page.getByRole('link').click();
  await pin('one').waitFor();
  expect(await listComments()).toMatchObject([{ target: { text: 'Read the docs' }, previousTarget: GONE }]);
  expect(await page.evaluate(() => seen.filter((type) => type !== 'keyup'))).toEqual([]);
});

test('the earlier target stands in until the new code arrives, but not surely after a correction', async () => {
  const { page, button, pin } = await openApp({
    comments: { early: { target: GONE, previousTarget: BUY }, corrected: {} },
  });
  const pinTop = async (id) => (await pin(id).boundingBox())?.y;
  expect(await pin('early').getAttribute('data-anchor')).toBe('exact');
  await page.locator('main').evaluate((main) => {
    main.insertAdjacentHTML('beforeend', '<img id="banner" alt="Summer sale" style="margin-top:300px">');
  });
  await expect.poll(() => pinTop('early')).toBeGreaterThan(400);

  await pin('corrected').click();
  await button('Point at something else').click();
  await page.locator('#banner').click();
  await expect.poll(() => pinTop('corrected')).toBeGreaterThan(400);
  await page.locator('#banner').evaluate((banner) => banner.remove());
  await expect.poll(() => pin('corrected').getAttribute('data-anchor')).toBe('moved');
});
