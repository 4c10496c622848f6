// npm run bench -- inbox [rounds]
import type { AddressInfo } from 'node:net';
import { createServer } from 'vite';
import { launchBrowser } from '../../e2e/support/browser.ts';
import { createTeam, removeScratchFolders } from '../../e2e/support/repos.ts';
import { margo } from '../../packages/vite-plugin/src/index.ts';
import { compare, type Measurement } from '../support/compare.ts';

const TARGET_RATIO = 3;
const INDEXING_LIMIT_MS = 300_000;
const rounds = Number(process.argv[2] ?? 11);

/** The page of the comment with this number. The app is opened on `/page-0`. */
const SPREADS: Record<string, (index: number) => number> = {
  'over 50 pages': (index) => index % 50,
  'five to a page': (index) => Math.floor(index / 5),
};

const browser = await launchBrowser();

function commentFile(index: number, page: number): string {
  return `---
author: person-${index % 7}@example.test
created: ${new Date(Date.UTC(2026, 0, 1) + index * 60_000).toISOString()}
status: open
target: { url: /page-${page}, selector: h1, text: Plans, role: heading }
---

Remark ${index}: the heading could be warmer.${index % 10 ? '' : ' What do you think, @pm?'}
`;
}

/** From the click on Inbox, in a page that has just loaded, until its first rows are painted. */
function timeOpening(button: HTMLElement): Promise<number> {
  const root = button.getRootNode() as ShadowRoot;
  const start = performance.now();
  button.click();
  return new Promise((resolve) => {
    new MutationObserver((_, observer) => {
      if (!root.querySelector('[data-margo-row]')) return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    }).observe(root, { subtree: true, childList: true });
  });
}

async function serveInbox(
  count: number,
  pageOf: (index: number) => number,
): Promise<{ open: Measurement; close(): Promise<void> }> {
  const files = Array.from({ length: count }, (_, index) => [
    `.margo/comments/c-${index}.md`,
    commentFile(index, pageOf(index)),
  ]);
  const root = createTeam({
    'package.json': '{}\n',
    'index.html': '<!doctype html><title>App</title><h1>Plans</h1>',
    '.margo/config.json': '{}\n',
    ...Object.fromEntries(files),
  }).clone('pm');
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [margo()],
    server: { host: '127.0.0.1', port: 0 },
  });
  await server.listen();
  const { port } = (server.httpServer?.address() ?? {}) as AddressInfo;
  const page = await browser.newPage();
  page.setDefaultTimeout(INDEXING_LIMIT_MS);
  const open = async (): Promise<number> => {
    await page.goto(`http://127.0.0.1:${port}/page-0`);
    await page.locator('[data-sync]:not([data-sync=connecting])').waitFor();
    return page.getByRole('button', { name: 'Inbox', exact: true }).evaluate(timeOpening);
  };
  return { open, close: () => page.close().then(() => server.close()) };
}

try {
  for (const [spread, pageOf] of Object.entries(SPREADS)) {
    const [large, small] = [await serveInbox(10_000, pageOf), await serveInbox(100, pageOf)];
    await compare(`Opening an inbox of 10,000 against one of 100, ${spread}`, TARGET_RATIO, rounds, {
      margo: large.open,
      baseline: small.open,
    });
    await Promise.all([large.close(), small.close()]);
  }
} finally {
  await browser.close();
  removeScratchFolders();
}
