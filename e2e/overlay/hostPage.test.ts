import { expect, test } from 'vitest';
import { PLANS, useOverlayApp } from '../support/overlayApp.ts';

const openApp = useOverlayApp();

test('picking and typing never reach the app', async () => {
  const { page, origin, field, pick, send, savedFiles } = await openApp();
  for (const name of ['Buy now', 'Sold out', 'Read the docs']) {
    await pick(page.locator('main').getByText(name));
    await send('m / m');
    await field('Comment').waitFor({ state: 'detached' });
    expect(savedFiles().join()).toContain(`text: ${name}`);
  }
  expect(await page.evaluate(() => seen)).toEqual([]);
  expect(page.url()).toBe(`${origin}/`);

  await page.getByRole('heading').click();
  expect(await page.evaluate(() => seen)).toEqual(['pointerdown', 'mousedown', 'pointerup', 'click']);
});

test('a modal dialog can be commented on, and Escape closes the composer only', async () => {
  const { page, field, pick, send, pin, button } = await openApp({
    markup: `${PLANS}<dialog><button>Confirm</button></dialog>`,
  });
  const dialog = page.locator('dialog');
  await dialog.evaluate((element) => element.showModal());
  await pick(page.getByText('Confirm'));
  await page.keyboard.press('Escape');
  await field('Comment').waitFor({ state: 'detached' });
  await pick(page.getByText('Confirm'));
  await send('Say what is confirmed.');
  await field('Comment').waitFor({ state: 'detached' });
  await pin().waitFor();
  expect(await dialog.evaluate((element) => element.open)).toBe(true);

  await dialog.evaluate((element) => element.remove());
  await pin().waitFor({ state: 'detached' });
  await button('Inbox').click();
  await page.getByText('Say what is confirmed.').waitFor();
});

test('global styles do not reach the overlay', async () => {
  const { page, button } = await openApp();
  const before = await button('Pin').boundingBox();
  await page.addStyleTag({
    content: `html { font-size: 10px } body { zoom: 1.5 }
      * { letter-spacing: 4px !important; text-transform: uppercase !important; padding: 9px !important }`,
  });
  expect(await button('Pin').boundingBox()).toEqual(before);
});

test('it works under a policy that refuses inline styles', async () => {
  const { page, field, pick, send, pin } = await openApp({
    headers: { 'content-security-policy': "style-src 'self'" },
    preparePage: (page) =>
      page.addInitScript(() => {
        window.violations = [];
        addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
      }),
  });
  await pick(page.getByTestId('buy'));
  await send('Strict.');
  await pin().click();
  await field('Reply').waitFor();
  expect(await page.evaluate(() => violations)).toEqual([]);
});

test('an error inside margo stays inside', async () => {
  const { page, button, overlay } = await openApp();
  await page.route('**/__margo/overlay/panels*', (route) => route.abort());
  await button('Inbox').click();
  expect(await overlay.getByRole('alert').textContent()).toContain('Reload the page');
});

test('a hidden tab holds no connection, and catches up when it is shown', async () => {
  const { page, origin, pin, writeComments } = await openApp();
  const setHidden = (value) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    }, value);
  const closed = page.waitForEvent('requestfailed', (request) => request.url().endsWith('/events'));
  await setHidden(true);
  await closed;
  writeComments({ late: {} });
  await expect
    .poll(async () => (await (await fetch(`${origin}/__margo/list`)).json()).comments)
    .toHaveLength(1);
  expect(await pin().count()).toBe(0);
  await setHidden(false);
  await pin('late').waitFor();
});
