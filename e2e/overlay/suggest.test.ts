import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { BUY, useOverlayApp } from '../support/overlayApp.ts';
import { panelViolations } from '../support/panelViolations.ts';

const openApp = useOverlayApp();

async function reactApp() {
  const { output } = await build({
    configFile: false,
    logLevel: 'silent',
    build: {
      write: false,
      minify: false,
      rolldownOptions: { input: fileURLToPath(new URL('./support/seatsApp.ts', import.meta.url)) },
    },
  });
  return output[0].code;
}

test('a suggestion shows on a React page through re-renders, is stored exactly, and leaves no trace', async () => {
  const { page, overlay, button, field, pick, comment, listComments } = await openApp({
    markup: '<div id="root"></div><script type="module" src="/seats.js"></script>',
    files: {
      'public/seats.js': await reactApp(),
      'public/app.css':
        'main { margin: 60px } button { font-size: 14px !important; padding: 8px 40px; transition: all 60s }',
    },
  });
  const buy = page.getByTestId('buy');
  const render = (props) => page.evaluate((props) => window.renderSeats(props), props);
  const look = () =>
    buy.evaluate((element) => [
      element.innerHTML,
      getComputedStyle(element).color,
      getComputedStyle(element).fontSize,
    ]);
  const markup = () => page.locator('#root').innerHTML();
  await buy.waitFor();
  await render({ seats: 3 });
  const untouched = await markup();
  await render({ seats: 2 });

  const suggest = async () => {
    await pick(buy);
    await button('Suggest an edit').click();
    await field('Text').fill('Get 5 seats now');
    await field('Colour').fill('f00');
    await field('Size').press('ArrowUp');
  };
  const suggested = ['Get 5 seats <b>now</b>', 'rgb(255, 0, 0)', '15px'];
  await suggest();
  await field('Radius').fill('round');
  await overlay.getByText(/“Radius” is not understood/).waitFor();
  expect(await look()).toEqual(suggested);
  expect(await panelViolations(page)).toEqual([]);
  await render({ seats: 4, hasBanner: true });
  await expect.poll(look).toEqual(suggested);
  await render({ seats: 4, key: 'replaced' });
  await expect.poll(look).toEqual(suggested);
  await render({ seats: 3, key: 'replaced' });
  await page.keyboard.press('Escape');
  await expect.poll(markup).toBe(untouched);
  expect((await look()).slice(1)).toEqual(['rgb(0, 0, 255)', '14px']);

  await suggest();
  await field('Comment').focus();
  await comment('Like this.');
  expect(await markup()).toBe(untouched);
  expect((await listComments())[0].suggestion).toEqual([
    { property: 'text', before: 'Buy 3 seats now', after: 'Get 5 seats now' },
    { property: 'color', before: '#0000ff', after: '#ff0000' },
    { property: 'font-size', before: '14px', after: '15px' },
  ]);
  await render({ seats: 9, key: 'replaced' });
  expect(await buy.textContent()).toBe('Buy 9 seats now');
});

test('a thread tries its suggestion on the page, known properties only, and fields are never read', async () => {
  const suggestion = [
    { property: 'text', before: 'Buy now', after: '<i>Start</i>' },
    { property: 'padding', before: '1px 6px', after: '20px' },
    { property: 'background-image', before: 'none', after: 'url(/tracker.png)' },
    { property: 'color', before: '#000000', after: 'red; display: none' },
  ];
  const { page, button, field, pick, pin } = await openApp({
    markup: `<button data-testid="buy">Buy now</button>
      <p id="form" style="padding: 60px 0 0">Note <textarea>secret</textarea><span contenteditable>secret</span></p>`,
    comments: { one: { target: BUY, suggestion } },
  });
  const buy = page.getByTestId('buy');
  const look = () =>
    buy.evaluate((element) => {
      const { padding, backgroundImage, color } = getComputedStyle(element);
      return [element.textContent, padding, backgroundImage, color];
    });
  const before = await look();
  await pin('one').click();
  await button('Show on page').click();
  expect(await look()).toEqual(['<i>Start</i>', '20px', 'none', before[3]]);
  expect(await panelViolations(page)).toEqual([]);
  expect(await pin('one').getAttribute('data-anchor')).toBe('exact');
  await button('Close').click();
  await expect.poll(look).toEqual(before);

  await pick(page.locator('#form'));
  await button('Suggest an edit').click();
  expect(await field('Text').inputValue()).toBe('Note');
});
