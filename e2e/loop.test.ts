import { appendFileSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { findDemo } from '../scripts/lib/demos.mjs';
import { type DevServer, startDevServer } from '../scripts/lib/devServer.mjs';
import { createScratchRepository } from '../scripts/lib/scratchRepository.mjs';
import { launchBrowser } from './support/browser.ts';
import { npmInstall, npx, packedTarball } from './support/packed.ts';
import { commitFiles, git, removeScratchFolders, scratchFolder, setIdentity } from './support/repos.ts';

const demo = findDemo('vite-react');
let pm: string;
let agent: string;
let remote: string;
let server: DevServer;
let browser: Browser;

beforeAll(async () => {
  // As `npm start` does it: `npm i -D <tarball>`, `margo init`, sample comments, a bare remote.
  const root = scratchFolder();
  ({ app: pm, remote } = await createScratchRepository(demo, root, { tarball: await packedTarball() }));

  const config = JSON.parse(readFileSync(join(pm, '.margo/config.json'), 'utf8'));
  config.git = { ...config.git, remotePollIntervalMs: 1000 };
  commitFiles(pm, { '.margo/config.json': JSON.stringify(config) }, 'Look for replies every second');
  git(pm, 'push');

  agent = join(root, 'agent');
  git(root, 'clone', remote, agent);
  setIdentity(agent, 'dev');
  await npmInstall(agent);

  server = await startDevServer(demo, pm);
  browser = await launchBrowser();
});

afterAll(async () => {
  await browser?.close();
  await server?.stop();
  removeScratchFolders();
});

/** Opens the app. The test fails if the page ever loads a second time or throws. */
async function openApp(path) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  const loads = [];
  const errors = [];
  page.on('request', (request) => request.isNavigationRequest() && loads.push(request.url()));
  page.on('pageerror', (error) => errors.push(error.message));
  onTestFinished(async () => {
    await page.close();
    expect({ loads, errors }).toEqual({ loads: [server.url + path], errors: [] });
  });
  await page.goto(server.url + path);
  await page.getByRole('button', { name: 'Pin', exact: true }).waitFor();
  return page;
}

const pinOf = (page, id) => page.locator(`[data-margo-pin="${id}"]`);
const margo = (cwd, ...args) => npx(cwd, 'margo', ...args);
const list = async (cwd, ...args) => JSON.parse(await margo(cwd, 'list', '--json', ...args));

test('a comment goes from a pin through git to an agent, and its answer comes back to be resolved', async () => {
  const page = await openApp('/');
  const overlay = page.locator('margo-overlay');
  await page.getByRole('link', { name: 'Plans' }).click();
  const before = git(remote, 'rev-parse', 'main');

  await overlay.getByRole('button', { name: 'Pin', exact: true }).click();
  const box = await page.getByRole('button', { name: 'Choose Group' }).boundingBox();
  await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
  await overlay.getByRole('textbox', { name: 'Comment' }).waitFor();
  await page.keyboard.type('This should say "Talk to us".');
  await page.keyboard.press('Enter');

  await expect
    .poll(() => git(remote, 'log', '--format=%s', `${before}..main`))
    .toBe('margo: comment by Sample PM on /plans');
  // Had the click reached the app, the button would now read "Current plan".
  expect(await page.locator('main').getByRole('button', { name: 'Choose Group' }).count()).toBe(1);

  git(agent, 'pull');
  const comment = (await list(agent)).find(({ body }) => body === 'This should say "Talk to us".');
  expect(comment).toMatchObject({
    type: 'task',
    status: 'open',
    author: 'pm@example.test',
    target: { url: '/plans', text: 'Choose Group', role: 'button' },
  });
  const { source } = comment.target;
  expect(source).toMatchObject({ file: 'src/pages/Plans.tsx', component: 'Plans' });
  const fromSourceLine = readFileSync(join(agent, source.file), 'utf8')
    .split('\n')
    .slice(source.line - 1)
    .join('\n');
  expect(fromSourceLine.slice(source.column - 1).split('</')[0]).toMatch(/^<button\b[^<]*Choose/);
  expect(await margo(agent, 'show', comment.id)).toContain(`> Source: src/pages/Plans.tsx:${source.line}:`);
  const file = `.margo/comments/${comment.id}.md`;
  expect(git(remote, 'diff', '--name-only', before, 'main')).toBe(file);
  expect(await pinOf(page, comment.id).getAttribute('data-anchor')).toBe('exact');

  if (!(await overlay.getByRole('textbox', { name: 'Reply' }).isVisible()))
    await pinOf(page, comment.id).click();
  const answer = 'Changed the label on the Group plan.';
  await margo(
    agent,
    'reply',
    comment.id,
    '--ai',
    'sample-model',
    '--status',
    'ready-for-review',
    '--body',
    answer,
  );
  await margo(agent, 'sync');
  await overlay.getByText(answer).waitFor();
  await overlay.getByText('Ready for review').first().waitFor();

  await overlay.getByRole('button', { name: 'Resolve', exact: true }).click();
  await expect.poll(() => git(remote, 'show', `main:${file}`)).toMatch(/^status: resolved$/m);

  git(agent, 'pull');
  expect((await list(agent)).map(({ id }) => id)).not.toContain(comment.id);
  expect((await list(agent, '--all')).find(({ id }) => id === comment.id)).toMatchObject({
    status: 'resolved',
    replies: [{ author: 'sample-model', ai: true, body: answer }],
  });
  expect(git(agent, 'status', '--porcelain')).toBe('');
  await expect.poll(() => git(pm, 'status', '--porcelain')).toBe('');
}, 120_000);

test('a comment file that appears, changes and goes never reloads the app', async () => {
  const page = await openApp('/orders');
  const search = page.getByRole('searchbox', { name: 'Search orders' });
  await search.fill('hotel');

  const file = join(pm, '.margo/comments/by-hand.md');
  const target = `{ url: /orders, selector: '[data-testid="new-order"]', text: New order, role: button }`;
  writeFileSync(
    file,
    `---\nauthor: dev@example.test\nstatus: open\ntarget: ${target}\n---\n\nFirst thought.\n`,
  );
  await pinOf(page, 'by-hand').click();
  await page.getByText('First thought.').first().waitFor();
  appendFileSync(file, '\nSecond thought.\n');
  await page.getByText('Second thought.').first().waitFor();
  rmSync(file);
  await pinOf(page, 'by-hand').waitFor({ state: 'detached' });

  // Vite sends its messages in order, so a reload would have come before this hot update.
  appendFileSync(join(pm, 'src/styles/base.css'), 'h1 { color: rgb(1, 2, 3); }\n');
  onTestFinished(() => git(pm, 'restore', 'src'));
  await expect
    .poll(() => page.locator('h1').evaluate((h1) => getComputedStyle(h1).color))
    .toBe('rgb(1, 2, 3)');
  expect(await search.inputValue()).toBe('hotel');
});
