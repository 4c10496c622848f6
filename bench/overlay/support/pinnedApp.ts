import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { createServer } from 'vite';
import { createTeam, writeFiles } from '../../../e2e/support/repos.ts';
import { margo } from '../../../packages/vite-plugin/src/index.ts';
import { CHECKOUT } from '../../../scripts/lib/checkout.mjs';

export const PIN_COUNT = 200;
/** With ten elements in each, that makes 5,000. */
const ROW_COUNT = 500;
const NAMES = [
  'Amber',
  'Birch',
  'Cedar',
  'Dune',
  'Elm',
  'Fjord',
  'Grove',
  'Heath',
  'Isle',
  'Juniper',
  'Kelp',
];

export type Variant = 'without margo' | 'no pins' | 'pins';

export interface PinnedApp {
  open(variant: Variant): Promise<Page>;
  close(): Promise<void>;
}

function row(index: number): string {
  const name = `${NAMES[index % NAMES.length]} order ${1000 + index}`;
  return `<li><div class="who"><b>${name}</b><small>Placed on day ${index}</small></div>
    <p><span class="price">$${index * 7}</span> <em>due</em></p>
    <div class="do"><a href="/orders/${index}">Open</a> <button>Refund</button></div></li>`;
}

const PAGE = `<!doctype html><title>Orders</title>
<style>body { font: 14px system-ui; margin: 0 80px } li { display: flex; justify-content: space-between; align-items: center }</style>
<header><h1>Orders</h1><p id="clock">0</p></header>
<main><ul>${Array.from({ length: ROW_COUNT }, (_, index) => row(index)).join('')}</ul></main>`;

/** Targets as the overlay records them, on names, links and lookalike buttons all down the page. */
async function captureTargets(page: Page): Promise<unknown[]> {
  await page.route('**/anchor.js', (route) =>
    route.fulfill({ path: join(CHECKOUT, 'dist/anchor/index.js') }),
  );
  return page.evaluate(`import('/anchor.js').then(({ capture }) => {
    const rows = document.querySelectorAll('li');
    return Array.from({ length: ${PIN_COUNT} }, (_, index) =>
      capture(rows[Math.floor((index * ${ROW_COUNT}) / ${PIN_COUNT})].querySelector(['b', 'a', 'button'][index % 3])));
  })`);
}

function commentFile(target: unknown): string {
  const fields = `author: pm@example.test\ncreated: 2026-03-02T09:15:00Z\nstatus: open\ntarget: ${JSON.stringify(target)}`;
  return `---\n${fields}\n---\n\nPlease look at this.\n`;
}

/** One page of 5,000 elements on a real dev server: without margo, with margo, and with 200 pins. */
export async function servePinnedApp(browser: Browser): Promise<PinnedApp> {
  const root = createTeam({ 'package.json': '{}\n', 'index.html': PAGE, '.margo/config.json': '{}\n' }).clone(
    'pm',
  );
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    cacheDir: join(root, '.git/vite'),
    plugins: [margo()],
    server: { host: '127.0.0.1', port: 0 },
  });
  await server.listen();

  const open = async (variant: Variant): Promise<Page> => {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    if (variant === 'without margo') await page.route('**/__margo/**', (route) => route.abort());
    await page.goto(`${server.resolvedUrls?.local[0]}${variant === 'no pins' ? 'elsewhere' : ''}`);
    if (variant !== 'without margo') await page.locator('[data-sync]:not([data-sync=connecting])').waitFor();
    const lastPin = page.locator('[data-anchor=exact]').nth(PIN_COUNT - 1);
    if (variant === 'pins') await lastPin.waitFor({ state: 'attached' });
    return page;
  };

  const plain = await open('without margo');
  const targets = await captureTargets(plain);
  await plain.close();
  writeFiles(
    root,
    Object.fromEntries(
      targets.map((target, index) => [`.margo/comments/c-${index}.md`, commentFile(target)]),
    ),
  );
  return { open, close: () => server.close() };
}
