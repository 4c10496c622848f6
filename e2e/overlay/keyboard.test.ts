import { expect, test } from 'vitest';
import { PLANS, useOverlayApp } from '../support/overlayApp.ts';
import { panelViolations } from '../support/panelViolations.ts';

const openApp = useOverlayApp();

const CHORD = 'Alt+Shift+M';
const APP = {
  markup: `${PLANS}<input aria-label="Coupon">`,
  comments: {
    buy: { created: '2026-03-03T09:00:00Z', status: 'in-progress' },
    title: { body: 'A warmer title.', target: { url: '/', selector: 'h1', text: 'Plans', role: 'heading' } },
  },
};

const hasFocus = (locator) =>
  expect
    .poll(() => locator.evaluate((element) => element.getRootNode().activeElement === element))
    .toBe(true);

test('the chord leads in and out, and single keys act only inside and not while typing', async () => {
  const { page, overlay, field, pin, listComments } = await openApp(APP);
  const { keyboard } = page;
  const coupon = page.getByLabel('Coupon');
  await pin('title').waitFor();
  await keyboard.type('ij?');
  await coupon.focus();
  await keyboard.type('jre?');
  expect(await coupon.inputValue()).toBe('jre?');
  expect(await overlay.getByRole('dialog').count()).toBe(0);

  await keyboard.press(CHORD);
  await page.evaluate(() => seen.splice(0));
  await keyboard.press('?');
  await hasFocus(overlay.getByRole('dialog', { name: 'Keyboard shortcuts' }));
  expect(await panelViolations(page)).toEqual([]);
  await keyboard.press('Escape');
  for (const [key, id] of [
    ['j', 'title'],
    ['j', 'buy'],
    ['k', 'title'],
  ]) {
    await keyboard.press(key);
    await expect.poll(() => pin(id).getAttribute('aria-expanded')).toBe('true');
    await hasFocus(overlay.getByRole('dialog', { name: 'Thread' }));
  }
  await keyboard.press('e');
  await overlay.getByText('1 comment resolved').waitFor({ state: 'attached' });
  await keyboard.press('j');
  await keyboard.press('r');
  await keyboard.type('jerk?');
  expect(await field('Reply').inputValue()).toBe('jerk?');
  expect((await listComments()).map(({ status }) => status)).toEqual(['in-progress', 'resolved']);

  await keyboard.press('Escape');
  await keyboard.press('Escape');
  await hasFocus(coupon);
  expect(await page.evaluate(() => seen.filter((type) => type === 'keydown'))).toEqual([]);
  await keyboard.press(CHORD);
  await keyboard.press(CHORD);
  await hasFocus(coupon);
});

test('the inbox by keyboard: move, reply, come back, resolve, undo and search', async () => {
  const { page, overlay, button, field, listComments } = await openApp(APP);
  const { keyboard } = page;
  const row = (id) => overlay.locator(`[data-margo-row=${id}]`);
  await button('Inbox').press('Enter');
  await row('title').waitFor();
  await keyboard.type('jj');
  await hasFocus(row('title'));
  await overlay.locator('.outline').waitFor();
  await keyboard.press('r');
  await hasFocus(field('Reply'));
  await button('Back').press('Enter');
  await hasFocus(row('title'));

  await keyboard.type('ke');
  await row('buy').waitFor({ state: 'detached' });
  await hasFocus(row('title'));
  await keyboard.press('z');
  await row('buy').waitFor();
  expect((await listComments()).map(({ status }) => status)).toEqual(['in-progress', 'open']);

  await keyboard.type('/warmer');
  await row('buy').waitFor({ state: 'detached' });
  await keyboard.press('Escape');
  await row('buy').waitFor();
  await keyboard.press('Escape');
  await hasFocus(button('Inbox'));
});
