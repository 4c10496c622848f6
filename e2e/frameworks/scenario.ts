import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { startDevServer } from '../../scripts/lib/devServer.mjs';
import { runNode } from '../../scripts/lib/run.mjs';
import { scratchEnvironment } from '../../scripts/lib/scratchEnvironment.mjs';
import { launchBrowser } from '../support/browser.ts';
import { npmInstall, npx, packedTarball } from '../support/packed.ts';
import { createTeam, removeScratchFolders } from '../support/repos.ts';

export interface App {
  /** By path. One of them shows `<button>Buy now</button>` and the text `Before the edit`. */
  files: Record<string, string>;
  packages: string[];
  /** The file that holds `Before the edit`. */
  page: string;
  /** Whether `margo init` is what wires it. */
  init?: boolean;
  path?: string;
  /** Node's arguments for the dev server. */
  serve(host: string, port: string): string[];
  /** Node's arguments for a production build, and the folders that get deployed. */
  build?: { args: string[]; folders: string[] };
  /** Whether an edit shows with no reload of the page. */
  isHot?: boolean;
  /** The file that the pin should name as its source. */
  source?: string;
}

function filesWithTheWord(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  expect(files).not.toEqual([]);
  // Some builds record the folder that they ran in.
  return files.filter((path) => /margo(?!-test-)/i.test(path + readFileSync(path, 'utf8')));
}

/** From the packed package: set up, pin, reload, get a live reply, edit the app, and build for production. */
export async function runScenario(app: App): Promise<void> {
  onTestFinished(removeScratchFolders);
  const base = { 'package.json': '{ "type": "module", "private": true }\n', '.gitignore': 'node_modules\n' };
  const cwd = createTeam({ ...base, ...app.files }).founder;
  await npmInstall(cwd, '--save-dev', await packedTarball(), ...app.packages);
  if (app.init) await npx(cwd, 'margo', 'init');
  const server = await startDevServer({ name: 'app', port: 0, serverArgs: app.serve }, cwd, {
    path: app.path,
  });
  onTestFinished(server.stop);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => /hydrat/i.test(message.text()) && errors.push(message.text()));
  await page.goto(server.url + (app.path ?? '/'));

  const overlay = page.locator('margo-overlay');
  const buy = page.getByRole('button', { name: 'Buy now' });
  await buy.waitFor();
  await overlay.getByRole('button', { name: 'Pin', exact: true }).click();
  const box = await buy.boundingBox();
  await page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
  await overlay.getByRole('textbox', { name: 'Comment', exact: true }).fill('Make it green.');
  await page.keyboard.press('Enter');
  const pin = page.locator('[data-margo-pin][data-anchor=exact]');
  await pin.waitFor();

  await page.reload();
  await pin.click();
  const [{ id, target }] = JSON.parse(await npx(cwd, 'margo', 'list', '--json'));
  expect(target).toMatchObject({ text: 'Buy now', ...(app.source && { source: { file: app.source } }) });
  await npx(cwd, 'margo', 'reply', id, '--ai', 'sample-model', '--body', 'It is green now.');
  await overlay.getByRole('dialog').getByText('It is green now.').first().waitFor();

  await page.evaluate(() => Object.assign(window, { isSameLoad: true }));
  const file = join(cwd, app.page);
  writeFileSync(file, readFileSync(file, 'utf8').replace('Before the edit', 'After the edit'));
  await page.getByRole('heading', { name: 'After the edit' }).waitFor();
  await pin.waitFor();
  if (app.isHot) expect(await page.evaluate(() => window.isSameLoad)).toBe(true);
  expect([await overlay.count(), errors]).toEqual([1, []]);

  await server.stop();
  if (!app.build) return;
  await runNode(app.build.args, { cwd, env: { ...scratchEnvironment(), NODE_ENV: 'production' } });
  expect(app.build.folders.flatMap((folder) => filesWithTheWord(join(cwd, folder)))).toEqual([]);
}
