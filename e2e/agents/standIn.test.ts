import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { findDemo } from '../../scripts/lib/demos.mjs';
import { startDevServer } from '../../scripts/lib/devServer.mjs';
import { createScratchRepository } from '../../scripts/lib/scratchRepository.mjs';
import { launchBrowser } from '../support/browser.ts';
import { margoJson } from '../support/cli.ts';
import { controlsOf } from '../support/overlayApp.ts';
import { packedTarball } from '../support/packed.ts';
import { git, removeScratchFolders, scratchFolder, writeFiles } from '../support/repos.ts';
import { standIn, startMargo } from './support/inbox.ts';

afterAll(removeScratchFolders);

test('a scripted stand-in for an agent edits the demo, re-pins, checks and replies, and the open page shows it', async () => {
  const demo = findDemo('vite-react');
  const { app, remote } = await createScratchRepository(demo, scratchFolder(), {
    tarball: await packedTarball(),
  });
  rmSync(join(app, '.margo/comments'), { recursive: true });
  writeFiles(app, { '.margo/config.json': JSON.stringify({ ai: { commands: [standIn('reword')] } }) });
  git(app, 'commit', '-am', 'Set the agent up');
  git(app, 'push');
  const server = await startDevServer(demo, app);
  onTestFinished(server.stop);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(server.url);
  const { overlay, button, field, pick, pin } = controlsOf(page);

  await page.getByRole('heading', { name: 'Recent orders' }).waitFor();
  await pick(page.getByRole('heading', { name: 'Recent orders' }));
  await button('Suggest an edit').click();
  await field('Text').fill('Latest sales');
  await field('Comment').press('Enter');
  await pin().click();
  await page.getByRole('heading', { name: 'Recent orders' }).waitFor();
  await page.evaluate(() => Object.assign(window, { isSameLoad: true }));

  const runner = startMargo(app, 'run', '--yes');
  const thread = overlay.getByRole('dialog');
  await thread.getByText('Agent at work').waitFor();
  const { status, stderr } = await runner.ended;
  expect(status, stderr).toBe(0);
  await page.getByRole('heading', { name: 'Latest sales' }).waitFor();
  await thread.getByText('The pin is exact, and the edit is in effect.').waitFor();
  await thread.getByText('src/pages/Overview.tsx').waitFor();
  await expect.poll(() => thread.locator('img').evaluate((image) => image.naturalWidth)).toBeGreaterThan(50);
  await expect.poll(() => pin().getAttribute('data-anchor')).toBe('exact');
  expect(await page.evaluate(() => window.isSameLoad)).toBe(true);
  expect(readFileSync(join(app, 'src/pages/Overview.tsx'), 'utf8')).toContain('<h2>Latest sales</h2>');
  // The remote has the re-pin and not the code, so the team's pin depends on this.
  expect(margoJson(app, 'list')[0].previousTarget.text).toBe('Recent orders');
  expect(git(remote, 'show', 'main:src/pages/Overview.tsx')).toContain('<h2>Recent orders</h2>');
}, 180_000);
