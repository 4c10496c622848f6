import { expect, test } from 'vitest';
import { BUY, useOverlayApp } from '../support/overlayApp.ts';

const openApp = useOverlayApp();

const COMPONENTS = `
const define = (name, markup) => customElements.define(name, class extends HTMLElement {
  constructor() { super(); this.attachShadow({ mode: 'open' }).innerHTML = markup; }
});
window.defineCards = () => {
  define('plan-card', '<div style="height:120px;overflow:auto"><p style="padding:40px 0 400px"><plan-buy></plan-buy></p></div>');
  define('plan-buy', '<button>Buy the plan</button>');
};`;

const FRAME = `<!doctype html><title>Frame</title><script src="/app.js"></script>
<div style="padding:80px 40px 900px"><button>Pay now</button></div>`;

async function topOf(locator) {
  const { x, y, width } = await locator.boundingBox();
  return { x: x + width / 2, y };
}

test('a button in nested shadow roots is picked, followed, and found when it is defined late', async () => {
  const { page, button, pick, comment, pin, tipDistance, overlay, listComments } = await openApp({
    markup: '<script src="/cards.js"></script><plan-card style="display:block;height:120px"></plan-card>',
    files: { 'public/cards.js': COMPONENTS },
  });
  const buy = page.locator('plan-buy button');
  await page.evaluate(() => defineCards());
  await pick(buy);
  await comment('Greener.');
  expect((await listComments())[0].target.text).toBe('Buy the plan');

  await page.reload();
  await button('Inbox').click();
  await overlay.getByText('Not found on the page').waitFor();
  await page.evaluate(() => defineCards());
  await page.locator('plan-card div').evaluate((panel) => panel.scrollTo({ top: 30 }));
  await expect.poll(async () => tipDistance(pin(), await topOf(buy))).toBeLessThan(3);
  await page.locator('plan-card div').evaluate((panel) => panel.scrollTo({ top: 200 }));
  await pin().waitFor({ state: 'hidden' });
  await buy.evaluate((element) => element.remove());
  await pin().waitFor({ state: 'detached' });
});

test('a button in a frame is picked and followed, with one toolbar whichever page loads first', async () => {
  const { page, pick, comment, pin, tipDistance, listComments } = await openApp({
    markup:
      '<iframe src="/frame.html" style="width:400px;height:240px;border:10px solid;padding:6px;scale:.8"></iframe>',
    files: { 'frame.html': FRAME },
  });
  const frame = page.frameLocator('iframe');
  const pay = frame.getByText('Pay now');
  await pick(pay);
  await comment('Say how much.');
  expect((await listComments())[0].target).toMatchObject({ url: '/', text: 'Pay now' });
  expect(await pay.evaluate(() => seen)).toEqual([]);
  expect(await frame.locator('margo-overlay').count()).toBe(0);

  await page.route('**/__margo/overlay/main.js', async (route) => {
    if (route.request().frame() === page.mainFrame()) await frame.locator('margo-overlay .toolbar').waitFor();
    await route.continue();
  });
  await page.reload();
  await pin().waitFor();
  expect(await frame.locator('margo-overlay').count()).toBe(0);
  await pay.evaluate(() => scrollTo({ top: 40 }));
  await expect.poll(async () => tipDistance(pin(), await topOf(pay))).toBeLessThan(3);
  await pay.evaluate(() => scrollTo({ top: 300 }));
  await pin().waitFor({ state: 'hidden' });

  await pay.evaluate((element) => {
    window.parked = element.parentElement;
    parked.remove();
  });
  await pin().waitFor({ state: 'detached' });
  await frame.locator('body').evaluate((body) => body.append(parked));
  await pin().waitFor();
});

test('the inbox and the thread say where a hidden pin lives', async () => {
  const { page, overlay, button, pick, comment, pin } = await openApp({
    markup: `<div role="tablist"><button role="tab" id="tab" aria-controls="billing" aria-selected="true">Billing</button></div>
      <div role="tabpanel" id="billing" aria-labelledby="tab"><button>Change card</button></div>`,
  });
  const setOpen = (isOpen) =>
    page.evaluate((isOpen) => {
      billing.hidden = !isOpen;
      tab.ariaSelected = isOpen;
    }, isOpen);
  await pick(page.getByText('Change card'));
  await comment('Which card?');
  await setOpen(false);
  await button('Inbox').click();
  await overlay.getByText('In the “Billing” tab').click();
  await overlay.getByRole('dialog', { name: 'Thread' }).getByText('In the “Billing” tab').waitFor();
  expect(await pin().count()).toBe(0);
  await setOpen(true);
  await pin().waitFor();
});

test('opening a thread scrolls to its spot in an element taller than the window', async () => {
  const { pin } = await openApp({
    markup: '<button data-testid="buy" style="width:300px;height:4000px">Buy now</button>',
    comments: { one: { target: { ...BUY, spot: { x: 0.5, y: 0.9 } } } },
    path: '/#margo=one',
  });
  await expect.poll(() => pin('one').isVisible()).toBe(true);
});
