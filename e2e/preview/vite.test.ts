import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import express from 'express';
import type { Browser } from 'playwright-core';
import { build, createLogger } from 'vite';
import { afterAll, afterEach, beforeAll, expect, test, vi } from 'vitest';
import { margo } from '../../packages/vite-plugin/src/index.ts';
import { launchBrowser } from '../support/browser.ts';
import { BUY, commentFiles, controlsOf, PLANS } from '../support/overlayApp.ts';
import { panelViolations } from '../support/panelViolations.ts';
import { createTeam, git, writeFiles } from '../support/repos.ts';
import { cleanUp, listen } from '../support/workspaces.ts';

const IMAGE = '0123456789abcdef01234567.png';
const PIXEL =
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==';
const MARKUP = '</script><script>window.ran = true</script>';

let browser: Browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser?.close());
afterEach(async () => {
  vi.unstubAllEnvs();
  await cleanUp();
});

async function buildApp({ base = '/', input, at = '' }) {
  const page = `<!doctype html><html lang="en"><title>App</title><main>${PLANS}</main>`;
  const { founder: root } = createTeam({
    'package.json': '{}\n',
    'index.html': page,
    'docs/index.html': page,
    'app.js': 'document.title = "Started";\n',
    [`.margo/attachments/${IMAGE}`]: Buffer.from(PIXEL, 'base64'),
    '.margo/attachments/ffffffffffffffff.png': Buffer.from(PIXEL, 'base64'),
    '.margo/comments/broken.md': '---\ntarget: [\n---\n',
    ...commentFiles({
      one: {
        target: { ...BUY, url: `${at}/` },
        status: 'ready-for-review',
        body: `${MARKUP}\n\n![image](../attachments/${IMAGE})\n\n---\n**reply** — pm@example.test — 2026-03-02T09:20:00Z\n\nMail dev@example.test.`,
      },
      two: { target: { ...BUY, url: `${at}/docs/` }, body: 'On the other page.' },
    }),
  });
  const warnings = [];
  await build({
    root,
    base,
    configFile: false,
    logLevel: 'warn',
    customLogger: { ...createLogger('silent'), warn: (text) => warnings.push(text) },
    plugins: [margo()],
    build: {
      rollupOptions: { input: (input ?? ['index.html', 'docs/index.html']).map((name) => join(root, name)) },
    },
  });
  const dist = join(root, 'dist');
  const files = readdirSync(dist, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  const text = files.map((path) => path.slice(dist.length) + readFileSync(path, 'latin1')).join('\n');
  return { root, dist, files, text, warnings };
}

async function visit(dist, at = '') {
  const origin = await listen(express().use(at || '/', express.static(dist)));
  const page = await browser.newPage();
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on(
    'response',
    (answer) => answer.status() < 400 || /favicon/.test(answer.url()) || faults.push(answer.url()),
  );
  await page.goto(`${origin}${at}/`);
  return { page, faults, ...controlsOf(page) };
}

test('a preview shows pins, threads, images and the inbox from static files, and offers no way to write', async () => {
  vi.stubEnv('MARGO_ENABLED', '1');
  const { root, dist, text, warnings } = await buildApp({ base: './', at: '/shop' });
  expect(warnings.join()).toMatch(/become public[\s\S]*Left out.*broken\.md/);
  expect(text).not.toMatch(/example\.test|ffffffffffffffff/);
  expect(git(root, 'status', '--short', '--ignored')).toBe('?? dist/');

  const { page, faults, overlay, pin, button } = await visit(dist, '/shop');
  await pin('one').click();
  const thread = overlay.getByRole('dialog');
  await thread.getByText(MARKUP).waitFor();
  await thread.getByText('Run the app locally to comment').waitFor();
  await expect.poll(() => thread.locator('img').evaluate((image) => image.naturalWidth)).toBe(1);
  expect(await thread.innerText()).toContain('Sample Designer');
  expect(await panelViolations(page)).toEqual([]);
  await page.keyboard.press('e');
  await page.keyboard.press('c');
  await page.keyboard.press('i');
  await overlay.getByRole('searchbox').fill('other page');
  await expect.poll(() => overlay.locator('[data-margo-row]').count()).toBe(1);
  await overlay.getByText('On the other page.').click();
  await pin('two').waitFor();
  await thread.getByText('On the other page.').waitFor();
  const ways = button('Pin').or(button('Resolve')).or(overlay.getByRole('textbox'));
  expect([await ways.count(), await page.evaluate(() => window.ran), faults]).toEqual([0, undefined, []]);
});

test('an app that writes its own HTML gets the preview through its entry', async () => {
  vi.stubEnv('MARGO_ENABLED', '1');
  const { dist, files } = await buildApp({ base: '/shop/', input: ['app.js'], at: '/shop' });
  const entry = files.find((path) => /app-[^/]*\.js$/.test(path)).slice(dist.length);
  writeFiles(dist, {
    'index.html': `<!doctype html><main>${PLANS}</main><script type="module" src=".${entry}"></script>`,
  });
  const { pin, faults } = await visit(dist, '/shop');
  await pin('one').waitFor();
  expect(faults).toEqual([]);
});

test.for([
  ['', ''],
  ['0', ''],
  ['1', '1'],
])('with MARGO_ENABLED="%s" and MARGO_DISABLED="%s" a build holds no trace', async ([enabled, disabled]) => {
  vi.stubEnv('MARGO_ENABLED', enabled);
  vi.stubEnv('MARGO_DISABLED', disabled);
  const { text, warnings } = await buildApp({});
  expect(text).toContain('Buy now');
  expect(text + warnings.join()).not.toMatch(/margo/i);
});
