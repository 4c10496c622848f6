import type { CDPSession } from 'playwright-core';
import { expect, test } from 'vitest';
import { useOverlayApp } from '../support/overlayApp.ts';

const openApp = useOverlayApp();

async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function cornerOf(locator) {
  const { x, y } = await centreOf(locator);
  const { width, height } = locator.page().viewportSize();
  return `${y < height / 2 ? 'top' : 'bottom'} ${x < width / 2 ? 'left' : 'right'}`;
}

test('the toolbar moves by drag, key and click, takes its panels along, and is remembered', async () => {
  const { page, overlay, button, drag } = await openApp();
  const [toolbar, grip] = [overlay.locator('.toolbar'), button('Move the toolbar')];
  await drag(await centreOf(grip), { x: 500, y: 100 });
  expect(await cornerOf(toolbar)).toBe('top left');
  await grip.press('ArrowDown');
  expect(await cornerOf(toolbar)).toBe('bottom left');
  await grip.click();
  expect(await cornerOf(toolbar)).toBe('top left');
  expect(await page.evaluate(() => seen)).toEqual([]);

  await button('Settings').click();
  await overlay.getByRole('radio', { name: 'Dark' }).check();
  expect(await cornerOf(overlay.getByRole('dialog'))).toBe('top left');
  await page.reload();
  expect(await cornerOf(toolbar)).toBe('top left');
  expect(await toolbar.evaluate((element) => getComputedStyle(element).colorScheme)).toBe('dark');
});

test('hidden pins and a collapsed toolbar leave their room to the app', async () => {
  const { page, button, pin } = await openApp({ comments: { one: {} } });
  await pin('one').waitFor();
  const freed = [
    await centreOf(pin('one')),
    await centreOf(button('Pin')),
    await centreOf(button('Settings')),
  ];
  await button('Hide comments').click();
  await button('Collapse the toolbar').click();
  for (const { x, y } of freed) await page.mouse.click(x, y);
  expect(await page.evaluate(() => seen.filter((type) => type === 'click'))).toHaveLength(3);

  await page.reload();
  await button('Expand the toolbar').click();
  await button('Hide comments').click();
  await pin('one').waitFor();
});

test('a crowd of pins is one cluster that opens, and what is unread is marked until it is read', async () => {
  const { page, overlay, button, field, pin } = await openApp({ comments: { a: {}, b: {}, c: {}, d: {} } });
  const shown = overlay.locator('[data-margo-pin]:visible');
  await button('4 comments here, unread').press('Enter');
  await expect.poll(() => shown.count()).toBe(4);
  await page.keyboard.press('Escape');
  await expect.poll(() => shown.count()).toBe(0);
  await page.keyboard.press('Enter');

  for (const id of 'abcd') {
    expect(await button('Inbox').getAttribute('data-unread')).toBe('');
    expect(await pin(id).getAttribute('aria-label')).toContain('unread');
    await pin(id).click();
    await field('Reply').waitFor();
    await page.keyboard.press('Escape');
  }
  await expect.poll(() => overlay.locator('[data-unread]').count()).toBe(0);
  await page.getByRole('heading', { name: 'Plans' }).click();
  await button('4 comments here').waitFor();
});

test('on a phone the toolbar fits, suits a finger and follows one, whatever is in storage', async () => {
  let touch: CDPSession;
  const { overlay, button } = await openApp({
    comments: { one: {} },
    preparePage: async (page) => {
      await page.setViewportSize({ width: 360, height: 640 });
      await page.addInitScript(() =>
        localStorage.setItem('margo:preferences', '{"language":7,"atTop":"no"}'),
      );
      touch = await page.context().newCDPSession(page);
      await touch.send('Emulation.setTouchEmulationEnabled', { enabled: true });
    },
  });
  const toolbar = overlay.locator('.toolbar');
  expect((await toolbar.boundingBox()).x).toBeGreaterThanOrEqual(0);
  for (const each of await toolbar.getByRole('button').all())
    expect((await each.boundingBox()).height).toBeGreaterThanOrEqual(40);

  const { x, y } = await centreOf(button('Move the toolbar'));
  const steps = { touchStart: [{ x, y }], touchMove: [{ x, y: 100 }], touchEnd: [] };
  expect(await cornerOf(toolbar)).toMatch(/^bottom/);
  for (const [type, touchPoints] of Object.entries(steps))
    await touch.send('Input.dispatchTouchEvent', { type, touchPoints });
  await expect.poll(() => overlay.locator('.layer').getAttribute('data-dock')).toMatch(/^top/);
});
