import { expect, test } from 'vitest';
import { useHostSite } from './support/hostSite.ts';

const site = useHostSite();

test('pins follow a scrolling panel, a sticky header and a transformed parent, and hide when clipped', async () => {
  const { page, commentOn, expectPinOn, pin } = await site.open(`
    <header style="position:sticky;top:0;padding:40px"><button id="sticky">Sign in</button></header>
    <div id="panel" style="height:150px;overflow:auto"><p style="padding:70px 200px 400px"><button id="row">Edit</button></p></div>
    <div id="turned" style="transform:translate(300px,20px) scale(1.2);width:300px;height:120px;overflow:hidden">
      <button id="fixed" style="position:fixed;top:50px;left:50px">Share</button></div>
    <div style="height:2000px"></div>`);
  const made = [];
  for (const id of ['#sticky', '#row', '#fixed'])
    made.push([await commentOn(page.locator(id)), page.locator(id)]);
  await page.evaluate(() => {
    scrollTo({ top: 60 });
    panel.scrollTo({ top: 30 });
    turned.style.transform = 'translate(500px, 60px)';
  });
  for (const [comment, element] of made) await expectPinOn(comment, element);
  await page.evaluate(() => {
    panel.scrollTo({ top: 130 });
    fixed.style.top = '200px';
  });
  for (const [{ id }] of made.slice(1)) await pin(id).waitFor({ state: 'hidden' });
});

const BAR = 'left:0;right:0;height:90px;z-index:1';

test.each([
  ['a sticky header', `<header style="position:sticky;top:0;${BAR};background:#fff"></header>`, 0],
  [
    'a fixed header that is painted by its child',
    `<header style="position:fixed;top:0;${BAR}"><nav style="height:100%;background:linear-gradient(#fff,#eee)"></nav></header>`,
    0,
  ],
  ['a fixed footer', `<footer style="position:fixed;bottom:0;${BAR};background:#000"></footer>`, 610],
])('a pin hides while its element is under %s, but not under a clear layer', async (_bar, bar, barTop) => {
  const { page, commentOn, expectPinOn, pin, overlay } = await site.open(`${bar}
    <p style="padding:900px 200px"><button style="height:40px;border-radius:20px">Refund</button></p>
    <div style="position:fixed;inset:0;z-index:2"></div>`);
  const refund = page.locator('body button');
  const bringTo = (top) =>
    refund.evaluate((each, y) => scrollBy(0, each.getBoundingClientRect().top - y), top);
  await bringTo(300);
  const comment = await commentOn(refund);
  await bringTo(barTop + 35);
  await pin(comment.id).waitFor({ state: 'hidden' });
  await bringTo(barTop ? barTop - 20 : 70);
  await expectPinOn(comment, refund);
  const { y, height } = await pin(comment.id).boundingBox();
  expect(y + height, 'the tip is on the half that shows').toBeGreaterThanOrEqual(90);

  await bringTo(barTop + 35);
  await pin(comment.id).waitFor({ state: 'hidden' });
  await page.evaluate((id) => location.assign(`#margo=${id}`), comment.id);
  await overlay.getByRole('dialog').waitFor();
  await expectPinOn(comment, refund);
});

test.each([
  'body { position: relative; width: 600px; margin: auto }',
  'body { zoom: 1.5 }',
  'html { zoom: .8 }',
  'html { font-size: 10px; direction: rtl; scrollbar-gutter: stable; transform: translateX(30px) }',
])('positions and sizes are right under %s', async (rule) => {
  const { page, overlay, button, commentOn, pin } = await site.open(
    '<p style="margin:90px"><button id="buy">Buy now</button></p>',
  );
  const before = await button('Pin').boundingBox();
  await page.addStyleTag({ content: rule });
  await expect.poll(async () => (await button('Pin').boundingBox()).height).toBeCloseTo(before.height, 0);
  const { id } = await commentOn(page.locator('#buy'));
  await pin(id).hover();
  const box = await page.locator('#buy').boundingBox();
  const isOutlined = async () => {
    const outline = await overlay.locator('.outline').boundingBox();
    return Object.keys(box).every((side) => Math.abs(outline?.[side] - box[side]) <= 1);
  };
  await expect.poll(isOutlined).toBe(true);
});

const stylesOf = (locator) =>
  locator.evaluateAll((elements) =>
    elements.map((element) => {
      const style = getComputedStyle(element);
      return [...style].map((name) => `${name}: ${style.getPropertyValue(name)}`);
    }),
  );

test('global rules do not reach the overlay, nor its rules the app', async () => {
  const { page, overlay, commentOn } = await site.open(
    '<div class="toolbar surface" style="margin:90px"><button class="button pin">Buy now</button><svg></svg></div>',
    { device: { reducedMotion: 'reduce' } },
  );
  const own = overlay.locator('.toolbar, .toolbar button:first-of-type, .toolbar button:first-of-type svg');
  // The toolbar gets wider as the server's answers come in.
  await overlay.locator('[data-sync]:not([data-sync=connecting])').waitFor();
  const before = await stylesOf(own);
  const rules = await page.addStyleTag({
    content: `*, div, button, svg, [popover] { letter-spacing: 4px !important; text-transform: uppercase !important; color: red !important;
      padding: 9px !important; font: 30px serif !important; fill: red !important; display: block !important; opacity: .9 !important }`,
  });
  expect(await stylesOf(own)).toEqual(before);
  await rules.evaluate((element) => element.remove());

  await commentOn(page.locator('body button'));
  await page.mouse.move(0, 0);
  const withMargo = await stylesOf(page.locator('body, body *'));
  await page.route('**/__margo/bootstrap.js', (route) =>
    route.fulfill({ contentType: 'text/javascript', body: '' }),
  );
  await page.reload();
  expect(withMargo).toEqual(await stylesOf(page.locator('body, body *')));
});
