import { expect, test } from 'vitest';
import { centreOf, useHostSite } from './support/hostSite.ts';

const site = useHostSite();

test('in a modal dialog the overlay is on top, and Escape closes the composer only', async () => {
  const { page, pick, field, commentOn, pin, button } = await site.open(
    '<dialog style="padding:60px;translate:20px;overflow:hidden"><button>Confirm</button></dialog>',
  );
  const dialog = page.locator('dialog');
  await dialog.evaluate((element) => element.showModal());
  await pick(page.getByText('Confirm'));
  await page.keyboard.press('Escape');
  await field('Comment').waitFor({ state: 'detached' });
  const comment = await commentOn(page.getByText('Confirm'));
  expect(await dialog.evaluate((element) => element.open)).toBe(true);

  await dialog.evaluate((element) => element.remove());
  await pin(comment.id).waitFor({ state: 'hidden' });
  await button('Inbox').click();
  await page.getByText(comment.body).waitFor();
});

test('of two modal dialogs the overlay is in the one opened last, and under a zoom keeps its size', async () => {
  const { page, commentOn, button } = await site.open(`<style>body { zoom: 1.5 }</style>
    <dialog id="second"><button>Really</button></dialog><dialog id="first"><button>Delete</button></dialog>`);
  const before = await button('Pin').boundingBox();
  await page.evaluate(() => [first, second].map((dialog) => dialog.showModal()));
  await expect.poll(async () => (await button('Pin').boundingBox())?.height).toBeCloseTo(before.height, 0);
  await commentOn(page.locator('#second > button'));
  await page.evaluate(() => second.close());
  await commentOn(page.locator('#first > button'));
});

test('a modal dialog in a shadow root is commented on, slotted content included', async () => {
  const { page, commentOn, button } =
    await site.open(`<x-modal><p>Are you sure?</p><template shadowrootmode="open">
    <button id="open">Open</button><dialog style="padding:60px"><slot></slot><button id="yes">Yes</button></dialog></template></x-modal>`);
  await page.locator('x-modal').evaluate(({ shadowRoot }) => {
    const dialog = shadowRoot.querySelector('dialog');
    shadowRoot.getElementById('open').onclick = () => dialog.showModal();
    shadowRoot.getElementById('yes').onclick = () => dialog.close();
  });
  await page.locator('#open').click();
  await commentOn(page.locator('#yes'));
  await commentOn(page.getByText('Are you sure?'));
  await page.locator('#yes').click();
  await page.locator('dialog').waitFor({ state: 'hidden' });
  await button('Pin').click();
});

test('a popover is not dismissed, and one that opens later does not cover the overlay', async () => {
  const { page, commentOn, button } = await site.open(`<button popovertarget="menu">More</button>
    <div id="menu" popover style="padding:50px"><button>Archive</button></div>
    <div id="sheet" popover="manual" style="width:100%;height:100%">Sheet</div>`);
  await page.getByText('More', { exact: true }).click();
  await commentOn(page.getByText('Archive'));
  await page.mouse.click(10, 400);
  await page.getByText('Archive').waitFor({ state: 'hidden' });
  await page.evaluate(() => sheet.showPopover());
  await button('Pin').click();
});

test('a full-screen element is commented on', async () => {
  const { page, commentOn } = await site.open(`<section style="background:#fff;padding:80px">
    <button onclick="this.parentNode.requestFullscreen()">Present</button> <b>Slide one</b></section>`);
  await page.getByText('Present').click();
  await page.locator('section:fullscreen').waitFor();
  await commentOn(page.getByText('Slide one'));
});

test('the overlay outlives a new body, a cleared document and being made inert', async () => {
  const { page, commentOn, expectPinOn } = await site.open(
    '<p style="margin:80px"><button>Buy now</button></p>',
  );
  const buy = page.locator('body button');
  const comment = await commentOn(buy);
  await page.evaluate(() => document.body.replaceWith(document.body.cloneNode(true)));
  await expectPinOn(comment, buy);
  await page.evaluate(() => {
    document.documentElement.innerHTML = `<body style="padding:40px">${document.body.innerHTML}</body>`;
  });
  await expectPinOn(comment, buy);
  await page
    .locator('margo-overlay')
    .evaluate((host) => Object.assign(host, { inert: true, ariaHidden: true }) && 0);
  await commentOn(page.locator('body p'));
});

const MENU = '<div id="menu" tabindex="-1" hidden style="position:absolute;padding:40px"><p>Rename</p></div>';

test.each([
  [
    'a press outside',
    `addEventListener('pointerdown', (event) => menu.contains(event.target) || (menu.hidden = true), true)`,
  ],
  ['blur', `menu.onblur = () => { menu.hidden = true }`],
])('a menu that closes on %s stays open, and closes afterwards', async (_cause, script) => {
  const { page, commentOn, button } = await site.open(
    `<button onclick="menu.hidden = false; menu.focus()">Actions</button>${MENU}<script>${script}</script>`,
  );
  await page.getByText('Actions').click();
  await commentOn(page.locator('#menu p'));
  await button('Inbox').click();
  expect(await page.locator('#menu').isVisible()).toBe(true);
  await page.mouse.click(300, 500);
  await page.locator('#menu').waitFor({ state: 'hidden' });
});

const TIP = 'position:absolute;top:120px;left:60px;padding:8px;background:#eee;pointer-events:none';
const TOOLTIPS = {
  script: `<b onmouseenter="tip.hidden = false" onmouseleave="tip.hidden = true">Fee</b><div id="tip" hidden style="${TIP}">Two per cent</div>`,
  CSS: `<style>#tip { display: none } b:hover + #tip { display: block }</style><b>Fee</b><div id="tip" style="${TIP}">Two per cent</div>`,
};

test.each(Object.keys(TOOLTIPS))(
  'a tooltip shown by %s stays while it is picked, and goes afterwards',
  async (kind) => {
    const { page, button, field, write, expectPinOn } = await site.open(
      `<div style="margin:60px">${TOOLTIPS[kind]}</div>`,
    );
    const [trigger, tip] = [page.locator('body b'), page.locator('#tip')];
    await button('Pin').click();
    await button('Gap').waitFor();
    await page.mouse.move(...(await centreOf(trigger)));
    await page.mouse.move(...(await centreOf(tip)));
    await page.mouse.down();
    await page.mouse.up();
    await field('Comment').click();
    expect(await tip.isVisible()).toBe(true);
    const comment = await write();
    expect(comment.target.text).toBe('Two per cent');
    await tip.waitFor({ state: 'hidden' });
    await trigger.hover();
    await expectPinOn(comment, tip);
  },
);

test.each(['display: none', 'visibility: hidden'])(
  'a pin comes and goes with a row action that has %s until hover or focus, and can be pressed',
  async (hidden) => {
    const { page, commentOn, expectPinOn, pin, field } = await site.open(`
      <style>p { margin: 90px; height: 30px } p:not(:hover, :focus-within) button { ${hidden} }</style>
      <p><a href="#top">Invoice 12</a> <button>Archive</button></p>`);
    const [link, action] = [page.getByText('Invoice 12'), page.locator('body button')];
    await link.focus();
    await link.hover();
    const comment = await commentOn(action);
    await page.mouse.move(5, 5);
    await page.reload();
    await page.locator('[data-sync]:not([data-sync=connecting])').waitFor();

    await link.focus();
    await expectPinOn(comment, action);
    await link.blur();
    await pin(comment.id).waitFor({ state: 'hidden' });
    await link.hover();
    await expectPinOn(comment, action);
    await page.mouse.move(5, 5);
    await pin(comment.id).waitFor({ state: 'hidden' });

    await action.locator('..').hover();
    await pin(comment.id).click({ delay: 200 });
    await field('Reply').waitFor();
  },
);
