import { expect, test } from 'vitest';
import { useOverlayApp } from '../support/overlayApp.ts';

const openApp = useOverlayApp();

test('ten visible tabs share one connection, and stay current when its holder closes', async () => {
  const { page, origin, writeComments } = await openApp();
  // Tabs of one context share its six connections, and all count as visible.
  const context = await page.context().browser().newContext();
  const tabs = [];
  for (let count = 0; count < 10; count++) {
    const tab = await context.newPage();
    // Vite's own client is not what is being counted.
    await tab.route('**/@vite/client', (route) =>
      route.fulfill({ contentType: 'text/javascript', body: '' }),
    );
    await tab.goto(origin);
    await tab.locator('[data-sync]:not([data-sync=connecting])').waitFor();
    tabs.push(tab);
  }
  const allShow = (id) => Promise.all(tabs.map((tab) => tab.locator(`[data-margo-pin=${id}]`).waitFor()));
  expect(await Promise.all(tabs.map((tab) => tab.evaluate(() => document.hidden)))).not.toContain(true);
  writeComments({ first: {} });
  await allShow('first');
  await tabs.pop().close();
  writeComments({ second: { target: { url: '/', selector: 'h1', text: 'Plans', role: 'heading' } } });
  await allShow('second');
  expect(await tabs[0].evaluate(async () => (await fetch('/app.css')).status)).toBe(200);
  await context.close();
}, 90_000);
