import { expect, test } from 'vitest';
import { useOverlayApp } from '../support/overlayApp.ts';

const openApp = useOverlayApp();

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
