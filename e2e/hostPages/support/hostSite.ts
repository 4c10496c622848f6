import { mkdirSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Browser } from 'playwright-core';
import { createServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { margo } from '../../../packages/vite-plugin/src/index.ts';
import { CHECKOUT } from '../../../scripts/lib/checkout.mjs';
import { launchBrowser } from '../../support/browser.ts';
import { commentFiles, controlsOf } from '../../support/overlayApp.ts';
import { git, removeScratchFolders, scratchFolder, setIdentity, writeFiles } from '../../support/repos.ts';

/** The browser maps it to loopback. Unlike localhost, it is no secure context. */
export const PLAIN_HOST = 'app.example.test';

/** A pin's tip touches its element, give or take its border and rounding. */
const PIN_SLACK = 6;

export const pageOf = (body) =>
  `<!doctype html><html lang="en"><head><title>App</title><meta name="viewport" content="width=device-width"><link rel="icon" href="data:,"></head><body>${body}</body></html>`;

export async function centreOf(locator) {
  await locator.waitFor();
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

function appFolder(packages, files) {
  const root = scratchFolder();
  const dependencies = Object.fromEntries(packages.map((name) => [name, '*']));
  writeFiles(root, {
    'package.json': JSON.stringify({ type: 'module', dependencies }),
    '.gitignore': 'node_modules\n*.html\n',
    '.margo/config.json': '{ "git": { "autoCommit": false } }\n',
    ...files,
  });
  git(root, 'init');
  setIdentity(root, 'pm');
  git(root, 'add', '.');
  git(root, 'commit', '-m', 'Start the app');
  for (const name of packages) {
    const link = join(root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(realpathSync(join(CHECKOUT, 'node_modules', name)), link, 'junction');
  }
  return root;
}

function personAt(page, origin) {
  const controls = controlsOf(page);
  const saved = async (body) =>
    (await (await fetch(`${origin}/__margo/list`)).json()).comments.find((each) => each.body === body);
  let count = 0;

  /** Writes in the open composer, with keys that apps use as shortcuts. Returns the comment as it was saved. */
  const write = async () => {
    count += 1;
    const body = `m / ${page.testName} ${count}`;
    await controls.comment(body);
    await expect.poll(() => saved(body)).toBeDefined();
    return saved(body);
  };
  const expectPinOn = ({ id }, locator) =>
    expect
      .poll(async () => {
        const pin = controls.pin(id);
        if (!(await pin.isVisible())) return 'no pin';
        const [tip, box] = [await pin.boundingBox(), await locator.boundingBox()];
        if (!tip || !box) return 'no box';
        const y = (await pin.getAttribute('data-below')) === null ? tip.y + tip.height : tip.y;
        const away = Math.max(box.x - tip.x, tip.x - box.x - box.width, box.y - y, y - box.y - box.height);
        return away <= PIN_SLACK ? await pin.getAttribute('data-anchor') : `${away} px away`;
      })
      .toBe('exact');
  /** The whole way: pick, type, send, and see the pin. */
  const commentOn = async (locator) => {
    await locator.waitFor();
    await controls.pick(locator);
    const comment = await write();
    await expectPinOn(comment, locator);
    return comment;
  };
  return { ...controls, page, write, expectPinOn, commentOn };
}

/**
 * One dev server and one browser for a test file. `open` gives each test a page of its own, and fails the test if
 * the app sees an error or a warning. The overlay comes from `dist/`, so build first.
 */
export function useHostSite({ packages = [], files = {}, plugins = [], config = {} } = {}) {
  const site = {};
  let browser: Browser;
  let pageCount = 0;

  beforeAll(async () => {
    site.root = appFolder(packages, files);
    site.server = await createServer({
      root: site.root,
      configFile: false,
      logLevel: 'silent',
      plugins: [...plugins, margo()],
      ...config,
      server: { host: '127.0.0.1', port: 0, watch: null, allowedHosts: [PLAIN_HOST], ...config.server },
    });
    await site.server.listen();
    site.port = site.server.httpServer.address().port;
    site.origin = `http://127.0.0.1:${site.port}`;
    browser = await launchBrowser([`--host-resolver-rules=MAP ${PLAIN_HOST} 127.0.0.1`, '--no-proxy-server']);
  });
  afterAll(async () => {
    await browser?.close();
    await site.server?.close();
    removeScratchFolders();
  });

  site.writeComments = (comments) => writeFiles(site.root, commentFiles(comments));
  site.open = async (body, { path, origin = site.origin, device, prepare } = {}) => {
    pageCount += 1;
    const name = `page${pageCount}`;
    if (body) writeFiles(site.root, { [`${name}.html`]: pageOf(body) });
    const context = await browser.newContext({ viewport: { width: 1100, height: 700 }, ...device });
    context.setDefaultTimeout(20_000);
    const page = Object.assign(await context.newPage(), { testName: name });
    const complaints = [];
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (line) => /warning|error/.test(line.type()) && complaints.push(line.text()));
    onTestFinished(async () => {
      const seen = [...complaints];
      await context.close();
      expect(seen).toEqual([]);
    });
    await prepare?.(page);
    await page.goto(origin + (path ?? `${config.base ?? '/'}${name}.html`));
    const person = personAt(page, site.origin);
    await person.button('Pin').waitFor();
    return { ...person, context, complaints };
  };
  return site;
}
