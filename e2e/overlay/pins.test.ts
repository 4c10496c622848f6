import { expect, test } from 'vitest';
import { BUY, PLANS, useOverlayApp } from '../support/overlayApp.ts';

const openApp = useOverlayApp();

/** How far the pin's tip is from the element's top right corner. */
async function gapBetween(pin, element) {
  const [a, b] = [await pin.boundingBox(), await element.boundingBox()];
  return a ? Math.hypot(a.x - (b.x + b.width), a.y + a.height - b.y) : Number.POSITIVE_INFINITY;
}

test('pins follow client-side routing', async () => {
  const { page, pin } = await openApp({
    comments: {
      home: {},
      plans: { target: { ...BUY, url: '/plans' } },
      hash: { target: { ...BUY, url: '/#/a' } },
    },
  });
  const shown = () => pin().evaluateAll((pins) => pins.map((each) => each.dataset.margoPin));
  await expect.poll(shown).toEqual(['home']);
  await page.evaluate(() => history.pushState(null, '', '/plans/?utm_source=mail'));
  await expect.poll(shown).toEqual(['plans']);
  await page.goBack();
  await expect.poll(shown).toEqual(['home']);
  await page.evaluate(() => location.assign('#/a'));
  await expect.poll(shown).toEqual(['hash']);
});

test('a pin follows its element in a scrolling panel, and hides when that is clipped', async () => {
  const { page, pin } = await openApp({
    markup: `<section style="height:150px;overflow:auto"><div style="padding:60px 0 900px">${PLANS}</div></section>`,
    comments: { one: {} },
  });
  const scrollTo = (top) =>
    page.locator('main section').evaluate((panel, top) => panel.scrollTo({ top }), top);
  await scrollTo(80);
  await expect.poll(() => gapBetween(pin('one'), page.getByTestId('buy'))).toBeLessThan(8);
  await scrollTo(180);
  await pin('one').waitFor({ state: 'hidden' });
});

test('a pin says so when it is not sure, goes with its element and comes back with it', async () => {
  const { page, overlay, pin } = await openApp({
    comments: { one: { target: { ...BUY, selector: 'main > button' } } },
  });
  const render = (markup) =>
    page.locator('main').evaluate((main, markup) => {
      main.innerHTML = markup;
    }, markup);
  await render('<button>Buy now</button><button>Buy now</button>');
  await expect.poll(() => pin('one').getAttribute('data-anchor')).toBe('moved');
  await pin('one').click();
  await overlay.getByText('May have moved').waitFor();
  await render('<p>Nothing for sale</p>');
  await pin('one').waitFor({ state: 'detached' });
  await render(PLANS);
  await expect.poll(() => pin('one').getAttribute('data-anchor')).toBe('exact');
});

test('two pins on one element do not cover each other', async () => {
  const { pin } = await openApp({ comments: { one: {}, two: {} } });
  const [a, b] = [await pin('one').boundingBox(), await pin('two').boundingBox()];
  expect(Math.abs(a.x - b.x)).toBeGreaterThanOrEqual(a.width);
});
