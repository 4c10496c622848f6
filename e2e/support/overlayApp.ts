import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { createServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { margo } from '../../packages/vite-plugin/src/index.ts';
import { launchBrowser } from './browser.ts';
import { createTeam, removeScratchFolders, writeFiles } from './repos.ts';

// `window.seen` lists the events that reached the app.
const APP_SCRIPT = `
window.seen = [];
for (const type of ['pointerdown', 'mousedown', 'pointerup', 'click', 'keydown', 'keyup', 'input', 'submit']) {
  document.addEventListener(type, () => seen.push(type), true);
}`;

export const PLANS = `<h1>Plans</h1>
<form action="/bought"><button data-testid="buy">Buy now</button> <button disabled>Sold out</button></form>
<p><a href="/docs">Read the docs</a></p>`;

export const BUY = { url: '/', selector: '[data-testid="buy"]', text: 'Buy now', role: 'button' };

function commentFile({ body = 'Use the brand colour.', ...fields }) {
  const all = {
    author: 'design@example.test',
    authorName: 'Sample Designer',
    created: '2026-03-02T09:15:00Z',
    status: 'open',
    target: BUY,
    ...fields,
  };
  const lines = Object.entries(all).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  return `---\n${lines.join('\n')}\n---\n\n${body}\n`;
}

export function commentFiles(comments) {
  return Object.fromEntries(
    Object.entries(comments).map(([id, fields]) => [`.margo/comments/${id}.md`, commentFile(fields)]),
  );
}

async function serve(root, headers) {
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    cacheDir: join(root, '.git/vite'),
    plugins: [margo()],
    server: { host: '127.0.0.1', port: 0, headers },
  });
  await server.listen();
  return server;
}

/** What a person does, in the words of the overlay. */
export function controlsOf(page) {
  const overlay = page.locator('margo-overlay');
  const button = (name) => overlay.getByRole('button', { name, exact: true });
  const field = (name) => overlay.getByRole('textbox', { name, exact: true });
  const pick = async (locator) => {
    await button('Pin').click();
    const box = await locator.boundingBox();
    await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
    await field('Comment').waitFor();
  };
  const send = async (text) => {
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
  };
  const pin = (id) => overlay.locator(id ? `[data-margo-pin="${id}"]` : '[data-margo-pin]');
  const drag = async (from, to) => {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 3 });
    await page.mouse.up();
  };
  /** Sends what the composer holds and waits until that is saved. */
  const comment = async (text) => {
    await field('Comment').waitFor();
    await send(text);
    await field('Comment').waitFor({ state: 'detached' });
  };
  /** How far the pointed corner of a pin is from a point. */
  const tipDistance = async (locator, { x, y }) => {
    const box = await locator.boundingBox();
    return box ? Math.hypot(box.x - x, box.y + box.height - y) : Number.POSITIVE_INFINITY;
  };
  return { overlay, button, field, pick, send, pin, drag, comment, tipDistance };
}

/**
 * Call once in a test file. The function it returns serves a clone with the real plugin and opens it. The test
 * fails if an error reaches the page. The overlay comes from `dist/`, so build first.
 */
export function useOverlayApp() {
  let browser: Browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    removeScratchFolders();
  });

  return async ({
    markup = PLANS,
    comments = {},
    path = '/',
    files,
    headers,
    prepareClone,
    preparePage,
  } = {}) => {
    const team = createTeam({
      'package.json': '{}\n',
      'index.html': `<!doctype html><title>App</title><link rel="stylesheet" href="/app.css"><script src="/app.js"></script><main>${markup}</main>`,
      'public/app.js': APP_SCRIPT,
      'public/app.css': 'main { margin: 60px }',
      '.margo/config.json': '{}\n',
      ...files,
      ...commentFiles(comments),
    });
    const clone = team.clone('pm');
    prepareClone?.(clone);
    const server = await serve(clone, headers);
    const origin = `http://127.0.0.1:${server.httpServer.address().port}`;
    const page = await browser.newPage({ viewport: { width: 1100, height: 700 } });
    page.setDefaultTimeout(20_000);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    onTestFinished(async () => {
      await page.close();
      await server.close();
      expect(errors).toEqual([]);
    });

    await preparePage?.(page);
    await page.goto(origin + path);
    await page.locator('[data-sync]:not([data-sync=connecting])').waitFor();
    const folder = join(clone, '.margo/comments');
    return {
      ...team,
      ...controlsOf(page),
      clone,
      teammate: team.clone,
      origin,
      page,
      writeComments: (more) => writeFiles(clone, commentFiles(more)),
      listComments: async () => (await (await fetch(`${origin}/__margo/list`)).json()).comments,
      savedFiles: () =>
        (existsSync(folder) ? readdirSync(folder) : [])
          .filter((name) => name.endsWith('.md'))
          .map((name) => readFileSync(join(folder, name), 'utf8')),
    };
  };
}
