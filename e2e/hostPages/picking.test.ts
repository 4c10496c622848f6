import { expect, test } from 'vitest';
import { centreOf, PLAIN_HOST, pageOf, useHostSite } from './support/hostSite.ts';

const site = useHostSite({
  files: {
    'public/frame.htm': pageOf('<button style="width:100%;height:90px" onclick="this.remove()">Pay</button>'),
  },
});

/** Inline and on the window, so that nothing of the app could listen earlier. */
const LISTENER = `<script>window.seen = [];
for (const type of ['keydown', 'keyup', 'keypress', 'input', 'pointerdown', 'mousedown', 'touchstart', 'click', 'submit'])
  for (const target of [window, document]) for (const capture of [true, false])
    target.addEventListener(type, () => seen.push(type), capture);
</script><style>body { margin: 60px } p, form { margin: 40px 0 }</style>`;

test('no key typed in margo reaches the app, and none typed in the app reaches margo', async () => {
  const { page, overlay, button, commentOn } = await site.open(
    `${LISTENER}<h1>Plans</h1><input aria-label="Find">`,
  );
  await commentOn(page.locator('h1'));
  expect(await page.evaluate(() => seen)).toEqual([]);
  await page.getByLabel('Find').click();
  await button('Pin').click();
  await button('Gap').waitFor();
  await page.keyboard.press('Escape');
  await button('Gap').waitFor({ state: 'detached' });
  await page.keyboard.type('cijkrexz/?m');
  expect(await page.getByLabel('Find').inputValue()).toBe('cijkrexz/?m');
  expect(await overlay.locator('.panel, .picker').count()).toBe(0);
  expect(await page.evaluate(() => seen.filter((type) => type === 'keyup').length)).toBe(11 * 4);
});

test('Enter that confirms a composition does not send', async () => {
  const { page, context, pick, field, write } = await site.open('<h1>Plans</h1>');
  await pick(page.locator('h1'));
  const keyboard = await context.newCDPSession(page);
  await keyboard.send('Input.imeSetComposition', { text: 'にほん', selectionStart: 3, selectionEnd: 3 });
  await keyboard.send('Input.dispatchKeyEvent', {
    type: 'rawKeyDown',
    key: 'Enter',
    windowsVirtualKeyCode: 13,
  });
  await keyboard.send('Input.insertText', { text: '日本' });
  expect(await field('Comment').inputValue()).toBe('日本');
  await field('Comment').fill('');
  await write();
  expect(await page.locator('[data-margo-pin]').count()).toBe(1);
});

test('links, buttons, click-through labels, inert parts and shapes are picked, and none of them acts', async () => {
  const { page, commentOn } = await site.open(`${LISTENER}<a id="link" href="/docs">Docs</a>
    <form action="/bought"><button id="submit">Buy</button> <button id="off" disabled style="margin-left:60px">Sold out</button></form>
    <p style="position:relative"><input style="height:40px"><label id="label" style="position:absolute;left:8px;top:8px;pointer-events:none">Email</label></p>
    <p inert><b id="inert">Coming soon</b></p>
    <svg width="300" height="100"><path id="bar" d="M40 20h50v70h-50z"/></svg>`);
  const address = page.url();
  for (const id of ['#link', '#submit', '#off', '#label', '#inert', '#bar']) {
    const { target } = await commentOn(page.locator(id));
    expect(target.selector).toContain(id);
  }
  expect(await page.evaluate(() => seen)).toEqual([]);
  expect(page.url()).toBe(address);
  await page.mouse.click(700, 20);
  expect(await page.evaluate(() => seen)).toContain('click');
});

test.each([
  ['an empty layer', '<div style="position:fixed;inset:0"></div>'],
  [
    'nested layers with a toast',
    '<div style="position:fixed;inset:0"><div style="height:100%"><b>Saved</b></div></div>',
  ],
  ['a faded backdrop', '<div style="position:fixed;inset:0;background:#000;opacity:0"></div>'],
  [
    'a click-through canvas',
    '<canvas style="position:fixed;inset:0;width:100%;height:100%;pointer-events:none"></canvas>',
  ],
  ['a body that takes no clicks', '<style>body { pointer-events: none }</style>'],
])('the pick goes through %s to what is seen', async (_kind, layer) => {
  const { page, commentOn } = await site.open(
    `<p style="margin:90px"><button id="buy">Buy now</button></p>${layer}`,
  );
  expect((await commentOn(page.locator('#buy'))).target.text).toBe('Buy now');
});

test('a frame of another origin is picked whole, and gets its clicks back afterwards', async () => {
  const { page, button, write, expectPinOn } = await site.open(
    `<iframe title="Payment" style="margin:60px" src="http://${PLAIN_HOST}:${site.port}/frame.htm"></iframe>`,
  );
  const pay = page.frameLocator('iframe').getByText('Pay');
  const centre = await centreOf(pay);
  await button('Pin').click();
  await button('Gap').waitFor();
  await page.mouse.click(...centre, { delay: 20 });
  await expectPinOn(await write(), page.locator('iframe'));
  await pay.click({ position: { x: 5, y: 80 } });
  await pay.waitFor({ state: 'detached' });
});

const CARDS = `${LISTENER}<ul style="padding:0"><li><h2>Basic plan</h2><p><button>Choose basic</button></p></li>
  <li><h2>Team plan</h2><p><button>Choose team</button></p></li></ul>`;

test('every kind of pin is made with the keyboard alone', async () => {
  const { page, overlay, button, write, expectPinOn } = await site.open(CARDS);
  const pickBy = async (...keys) => {
    await button('Pin').press('Enter');
    await button('Gap').waitFor();
    await page.locator('body button').first().focus();
    for (const key of keys) await page.keyboard.press(key);
    const spoken = await overlay.locator('.picker [aria-live]').textContent();
    await page.keyboard.press('Enter');
    return { spoken, ...(await write()) };
  };
  const tabbed = await pickBy('Tab');
  expect(tabbed.spoken).toBe('button Choose team');
  await expectPinOn(tabbed, page.locator('body button').last());
  expect((await pickBy('ArrowLeft', '2')).target.textAnchor.phrase).toBe('Basic plan');
  expect((await pickBy('3', 'ArrowUp', 'ArrowUp')).target.gapAnchor.axis).toBe('vertical');
  expect((await pickBy('4', 'ArrowRight', 'ArrowDown')).target).toMatchObject({
    text: 'Team plan',
    areaAnchor: { x: 0, y: 0 },
  });
  expect(await page.evaluate(() => seen)).not.toContain('click');
});

test('on a 360 px touch screen a finger scrolls, picks and draws an area', async () => {
  const { page, context, overlay, button, field, write, expectPinOn, pin } = await site.open(
    `${CARDS}<div style="height:1500px"></div>`,
    { device: { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true } },
  );
  const screen = await context.newCDPSession(page);
  const swipe = async (...points) => {
    for (const [index, [x, y]] of points.entries())
      await screen.send('Input.dispatchTouchEvent', {
        type: index ? 'touchMove' : 'touchStart',
        touchPoints: [{ x, y }],
      });
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  };
  const expectOnScreen = (locator) =>
    expect
      .poll(async () => {
        const { x, width } = await locator.boundingBox();
        return x >= 0 && x + width <= 360;
      })
      .toBe(true);
  const choose = page.getByText('Choose team').first();

  await button('Pin').tap();
  await expectOnScreen(overlay.locator('.picker'));
  await page.touchscreen.tap(...(await centreOf(choose)));
  await expectOnScreen(field('Comment'));
  const comment = await write();
  await expectPinOn(comment, choose);

  await button('Pin').tap();
  await button('Area').tap();
  await swipe([70, 70], [150, 100], [250, 170]);
  expect((await write()).target.areaAnchor).toMatchObject({ w: 180, h: 100 });
  await pin(comment.id).tap();
  await expectOnScreen(field('Reply'));

  await button('Pin').tap();
  await button('Gap').waitFor();
  await swipe([20, 380], [20, 300], [20, 200]);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(0);
  expect(await field('Comment').count()).toBe(0);
  expect(await page.evaluate(() => seen)).toEqual([]);
});
