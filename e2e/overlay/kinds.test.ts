import { expect, test } from 'vitest';
import { BUY, PLANS, useOverlayApp } from '../support/overlayApp.ts';

const openApp = useOverlayApp();

const MARKUP = `<section id="hero" style="height:200px;background:#eee"></section>
<p id="intro">Pick a plan today and <b>change it</b> whenever you like, with no fee.</p>
<div id="cards" style="display:flex;gap:40px">
  <article style="width:200px;height:90px"><h3>Basic</h3></article>
  <article style="width:200px;height:90px"><h3>Team</h3></article>
</div>
<p id="note">Your note <span contenteditable>typed secret</span> stays here. <button>Save it</button></p>`;

const centreOf = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 });

/** The point just before the first of these words in the element, or just after the last. */
function edgeOf(locator, words, side) {
  return locator.evaluate(
    (element, [words, side]) => {
      const node = [...element.childNodes].find((each) => each.nodeValue?.includes(words));
      const range = new Range();
      range.setStart(node, node.data.indexOf(words));
      range.setEnd(node, range.startOffset + words.length);
      const box = range.getBoundingClientRect();
      return { x: box[side], y: box.top + box.height / 2 };
    },
    [words, side],
  );
}

const highlighted = (page) =>
  page.evaluate(() => [...(CSS.highlights.get('margo-pinned') ?? [])].map(String));

test('a pin keeps its spot in a large element, and stands clear of a small one', async () => {
  const { page, button, comment, pick, pin, tipDistance, listComments } = await openApp({ markup: MARKUP });
  const spot = async () => {
    const { x, y, width, height } = await page.locator('#hero').boundingBox();
    return { x: x + width / 4, y: y + height * 0.75 };
  };
  await button('Pin').click();
  await page.mouse.click(...Object.values(await spot()));
  await comment('Here.');
  await page.setViewportSize({ width: 800, height: 700 });
  await expect.poll(async () => tipDistance(pin(), await spot())).toBeLessThan(3);

  await pick(page.getByText('Save it'));
  await comment('And here.');
  const small = pin((await listComments()).find(({ body }) => body === 'And here.').id);
  const box = await page.getByText('Save it').boundingBox();
  await expect.poll(() => tipDistance(small, { x: centreOf(box).x, y: box.y })).toBeLessThan(3);

  // With no room above, it hangs below.
  await page.getByText('Save it').evaluate((element) => {
    element.style = 'position:fixed;top:0;height:24px';
  });
  await expect.poll(async () => (await small.boundingBox())?.y).toBe(24);
});

test('dragging over words pins them, and they are found again after an edit', async () => {
  const { page, button, drag, comment, pin, listComments, savedFiles } = await openApp({ markup: MARKUP });
  const [intro, note] = [page.locator('#intro'), page.locator('#note')];
  const before = await page.locator('main').innerHTML();
  await button('Pin').click();
  await drag(await edgeOf(intro, 'whenever', 'right'), await edgeOf(intro, 'today', 'left'));
  await comment('Too long.');
  expect((await listComments())[0].target.textAnchor).toMatchObject({
    phrase: 'today and change it whenever',
    before: 'Pick a plan ',
  });
  await expect.poll(() => highlighted(page)).toEqual(['today and change it whenever']);
  expect(await page.locator('main').innerHTML()).toBe(before);

  await intro.evaluate((element) => {
    element.textContent = 'Now: pick a plan today, and change it whenever you like.';
  });
  await expect.poll(() => highlighted(page)).toEqual(['today, and change it whenever']);
  expect(await pin().getAttribute('data-anchor')).toBe('exact');

  await button('Pin').click();
  await drag(await edgeOf(note, 'note', 'left'), await edgeOf(note, 'stays', 'right'));
  await comment('Across a field.');
  expect(savedFiles().join()).toContain('phrase: note stays');
  expect(savedFiles().join()).not.toContain('secret');

  await page.getByText('Basic').selectText();
  await button('Pin').click();
  await button('Use the selected words').click();
  await comment('Selected first.');
  expect(savedFiles().join()).toContain('phrase: Basic');
});

test('a gap, an area and the whole page are pinned, and drawn again after a reload', async () => {
  const { page, overlay, button, drag, comment, pin, listComments } = await openApp({ markup: MARKUP });
  const card = await page.locator('article').first().boundingBox();
  const gap = { x: card.x + card.width, y: card.y, width: 40, height: card.height };
  await button('Pin').click();
  await button('Gap').click();
  await page.mouse.click(...Object.values(centreOf(gap)));
  await comment('gap');

  const hero = await page.locator('#hero').boundingBox();
  const area = { x: hero.x + 100, y: hero.y + 20, width: 300, height: 60 };
  await button('Pin').click();
  await drag(area, { x: area.x + area.width, y: area.y + area.height });
  await comment('area');

  await button('Pin').click();
  await button('Whole page').click();
  await comment('page');
  expect(await page.evaluate(() => seen)).toEqual([]);

  const saved = Object.fromEntries((await listComments()).map((each) => [each.body, each]));
  expect(saved.gap.target.gapAnchor).toMatchObject({
    first: { text: 'Basic' },
    second: { text: 'Team' },
    axis: 'horizontal',
  });
  await page.reload();
  await pin(saved.page.id).waitFor();
  await page.locator('main').evaluate((main) => main.style.setProperty('padding-top', '50px'));
  for (const [{ id }, box] of [
    [saved.gap, gap],
    [saved.area, area],
  ]) {
    await pin(id).hover();
    await expect
      .poll(() => overlay.locator('.outline').boundingBox())
      .toEqual({ ...box, y: Math.round(box.y + 50) });
  }
  await pin(saved.page.id).click();
  await overlay.getByRole('dialog').getByText('Whole page').waitFor();
});

test('arrow keys widen and narrow the pick, and a click between children is on their parent', async () => {
  const { page, button, comment, pick, listComments } = await openApp({ markup: MARKUP });
  const newest = async () => (await listComments())[0].target;
  const pickByKeys = async (keys, finish) => {
    await button('Pin').click();
    await page.getByText('Basic').hover();
    for (const key of keys) await page.keyboard.press(key);
    await finish();
    await comment('This.');
    return newest();
  };
  const click = () => page.mouse.down().then(() => page.mouse.up());
  const enter = () => page.keyboard.press('Enter');
  expect(await pickByKeys(['ArrowUp', 'ArrowUp'], click)).toMatchObject({ selector: '#cards' });
  expect(await pickByKeys(['ArrowUp', 'ArrowUp', 'ArrowDown', 'ArrowRight'], enter)).toMatchObject({
    role: 'article',
    text: 'Team',
  });

  await pick(page.locator('#cards'));
  await comment('The row.');
  expect(await newest()).toMatchObject({ selector: '#cards' });
  expect(await newest()).not.toHaveProperty('gapAnchor');
  expect(await page.evaluate(() => seen.filter((type) => type !== 'keyup'))).toEqual([]);
});

test('a click made while the picker is being fetched is kept from the app, and counts', async () => {
  const { page, button, comment, listComments } = await openApp();
  const fetching = new Promise((resolve) => page.route('**/__margo/overlay/panels*', resolve));
  await button('Pin').click();
  await page.getByRole('link').click();
  await (await fetching).continue();
  await comment('Early.');
  expect((await listComments())[0].target.text).toBe('Read the docs');
  expect(await page.evaluate(() => seen)).toEqual([]);
});

test('a malformed key of a kind leaves a pin on the element', async () => {
  const slips = {
    spot: 'middle',
    textAnchor: { before: 'a' },
    gapAnchor: [1],
    areaAnchor: { x: 1 },
    wholePage: 7,
  };
  const { pin, listComments } = await openApp({
    markup: PLANS,
    comments: { one: { target: { ...BUY, ...slips } } },
  });
  expect(await pin('one').getAttribute('data-anchor')).toBe('exact');
  expect((await listComments())[0].target).toEqual(BUY);
});
