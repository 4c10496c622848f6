import { expect, test } from 'vitest';
import { BUY, PLANS, useOverlayApp } from '../support/overlayApp.ts';

const openApp = useOverlayApp();

const NAMES = ['Amber lamp', 'Birch desk', 'Cedar shelf', 'Dune rug', 'Elm stool', 'Fjord vase'];
const ROW = '<li style="height:48px"><b></b> <i>Waiting</i> <button>Remove</button></li>';

test('a pin is never exact on a row that was refilled with another record, not even for a frame', async () => {
  const { page, pick, comment, pin } = await openApp({ markup: `<h1>Basket</h1><ul>${ROW.repeat(3)}</ul>` });
  await page.evaluate((names) => {
    // As a virtual list does, or one keyed by index: the nodes stay and their text moves on.
    window.showFrom = (first) =>
      document.querySelectorAll('li b').forEach((cell, index) => {
        cell.textContent = names[first + index];
      });
    showFrom(0);
  }, NAMES);
  await pick(page.locator('main li button').nth(2));
  await comment('Ask before removing.');
  await pin().waitFor();

  const seen = await page.evaluate(async () => {
    const { shadowRoot } = document.querySelector('margo-overlay');
    const names = new Set();
    for (let frame = 0; frame < 60; frame++) {
      await new Promise(requestAnimationFrame);
      const box = shadowRoot.querySelector('[data-anchor=exact]:not([hidden])')?.getBoundingClientRect();
      const isUnderPin = (row) => box && Math.abs(row.getBoundingClientRect().top - box.bottom) < 12;
      names.add([...document.querySelectorAll('li')].find(isUnderPin)?.firstChild.textContent);
      showFrom(frame % 4);
      // A live value in the same row must not make the swap pass for more of the same.
      for (const status of document.querySelectorAll('li i')) status.textContent = `Waiting ${frame} s`;
    }
    for (const status of document.querySelectorAll('li i')) status.textContent = 'Waiting';
    showFrom(1);
    return [...names].filter(Boolean);
  });
  expect(seen).toEqual(['Cedar shelf']);
  await expect.poll(() => pin().getAttribute('data-anchor')).toBe('exact');
  const row = await page.locator('main li').nth(1).boundingBox();
  await expect.poll(async () => Math.abs((await pin().boundingBox()).y + 28 - row.y)).toBeLessThan(12);
});

test('a pin stays through a render on every frame', async () => {
  const { page, pin } = await openApp({ comments: { one: {} } });
  await pin('one').waitFor();
  const framesWithoutPin = await page.evaluate(async (markup) => {
    const button = document.querySelector('margo-overlay').shadowRoot.querySelector('[data-margo-pin]');
    let missed = 0;
    for (let frame = 0; frame < 30; frame++) {
      document.querySelector('main').innerHTML = markup;
      await new Promise(requestAnimationFrame);
      if (!button.checkVisibility() || button.dataset.anchor !== 'exact') missed++;
    }
    return missed;
  }, PLANS);
  expect(framesWithoutPin).toBe(0);
});

test('only pins in view are measured, and a page at rest runs no timer or frame', async () => {
  const { page, pin } = await openApp({
    markup: `${PLANS}<p id="clock">0</p><button id="far" style="margin-top:4000px">Far down</button>`,
    comments: { near: {}, far: { target: { ...BUY, selector: '#far', text: 'Far down' } } },
    preparePage: (page) =>
      page.addInitScript(() => {
        window.waiting = 0;
        window.nextFrame = () => new Promise(requestFrame);
        const requestFrame = requestAnimationFrame.bind(window);
        for (const name of ['setTimeout', 'setInterval', 'requestAnimationFrame']) {
          const schedule = window[name];
          window[name] = (run, delay) => {
            if (!new Error().stack.includes('/__margo/')) return schedule(run, delay);
            waiting++;
            return schedule(() => {
              if (name !== 'setInterval') waiting--;
              run();
            }, delay);
          };
        }
      }),
  });
  await pin('near').waitFor();
  await page.waitForFunction(() => waiting === 0);
  const reads = await page.evaluate(async () => {
    const reads = { buy: 0, far: 0 };
    for (const element of document.querySelectorAll('#far, [data-testid=buy]')) {
      element.getClientRects = () => {
        reads[element.id || 'buy']++;
        return Element.prototype.getClientRects.call(element);
      };
    }
    for (let frame = 1; frame <= 10; frame++) {
      document.querySelector('#clock').textContent = frame;
      await nextFrame();
    }
    return reads;
  });
  expect(reads.buy).toBeGreaterThan(0);
  expect(reads.far).toBe(0);

  await page.evaluate(() => {
    document.querySelector('#clock').textContent = '1';
    document.querySelector('#far').scrollIntoView();
  });
  await pin('far').waitFor();
  await page.waitForFunction(() => waiting === 0);
});

test('pins keep up with a scrolling window, also in a sticky bar, and those left behind are hidden', async () => {
  const lines = Array.from(
    { length: 40 },
    (_, n) => `<p style="height:200px"><b id="line-${n}">Line ${n}</b></p>`,
  );
  const on = (id, text) => ({ target: { url: '/', selector: `#${id}`, text } });
  const { page, pin } = await openApp({
    markup: `<nav style="position:sticky;top:40px;margin-left:400px"><b id="menu">Menu</b></nav>${lines.join('')}`,
    comments: Object.fromEntries([
      ['menu', on('menu', 'Menu')],
      ...[1, 8, 20, 30].map((n) => [`line-${n}`, on(`line-${n}`, `Line ${n}`)]),
    ]),
  });
  await pin('line-1').waitFor();
  const worst = await page.evaluate(async () => {
    const pins = document.querySelector('margo-overlay').shadowRoot.querySelectorAll('[data-margo-pin]');
    const worst = {};
    for (let y = 200; y <= 6200; y += 100) {
      scrollTo(0, y);
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      for (const pin of pins) {
        const id = pin.dataset.margoPin;
        const { top } = document.getElementById(id).getBoundingClientRect();
        const away = Math.abs(pin.getBoundingClientRect().bottom - top);
        if (top > 30 && top < innerHeight) worst[id] = Math.max(worst[id] ?? 0, away);
      }
    }
    return worst;
  });
  expect(Object.keys(worst)).toHaveLength(5);
  expect(Math.max(...Object.values(worst))).toBeLessThan(6);
  await pin('line-20').waitFor({ state: 'hidden' });
});

test('pins keep up with a scrolling panel and never show outside it, while one beside it stays', async () => {
  const lines = Array.from(
    { length: 30 },
    (_, n) => `<p style="height:200px"><b id="line-${n}">Line ${n}</b></p>`,
  );
  const on = (id, text) => [id, { target: { url: '/', selector: `#${id}`, text } }];
  const panel = `<div style="overflow:hidden"><section style="height:300px;overflow:auto">${lines.join('')}</section></div>`;
  const { page, pin } = await openApp({
    markup: `${panel}<p style="margin:150px 400px"><b id="total">Total</b></p>`,
    comments: Object.fromEntries([
      on('total', 'Total'),
      ...[1, 8, 20].map((n) => on(`line-${n}`, `Line ${n}`)),
    ]),
  });
  await pin('line-1').waitFor();
  const { worst, astray } = await page.evaluate(async () => {
    const { shadowRoot } = document.querySelector('margo-overlay');
    const section = document.querySelector('section');
    const port = section.getBoundingClientRect();
    const [worst, astray] = [{}, []];
    for (let y = 50; y <= 4400; y += 75) {
      section.scrollTop = y;
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      for (const pin of shadowRoot.querySelectorAll('[data-margo-pin]')) {
        const id = pin.dataset.margoPin;
        const [{ top }, box] = [document.getElementById(id), pin].map((each) => each.getBoundingClientRect());
        const shows = shadowRoot.elementFromPoint(box.left + 14, box.top + 14) === pin;
        if (id === 'total' || (top > port.top + 30 && top < port.bottom))
          worst[id] = Math.max(worst[id] ?? 0, shows ? Math.abs(box.bottom - top) : 99);
        else if (shows && (top > port.bottom + 30 || top < port.top - 30)) astray.push(id);
      }
    }
    return { worst, astray };
  });
  expect([Object.keys(worst).length, astray]).toEqual([4, []]);
  expect(Math.max(...Object.values(worst))).toBeLessThan(6);
  await pin('line-8').waitFor({ state: 'hidden' });
});
