import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFailed, onTestFinished } from 'vitest';
import type { DevServer } from '../../scripts/lib/devServer.mjs';
import { frameworkEnvironment } from '../../scripts/lib/frameworkEnvironment.mjs';
import { runNode, runNpm } from '../../scripts/lib/run.mjs';
import { expectAccessRules } from '../support/accessRules.ts';
import { launchBrowser } from '../support/browser.ts';
import { controlsOf } from '../support/overlayApp.ts';

export interface Visit {
  path: string;
  /** Elements by their text, each with the file that its comment must name as the source, if any. */
  pins: { text: string; source?: string }[];
  /** A heading of the page, and the file that holds it. */
  edit: { file: string; heading: string };
  /** Set where the framework itself answers an edit by loading the page again. */
  reloadsOnEdit?: boolean;
}

export interface Scenario {
  visits: Visit[];
  /** The folders that `npm run build` makes for deployment. */
  deployed?: string[];
  redirectsRoutes?: boolean;
}

const margo = (cwd, ...args) => runNode(['node_modules/margo-dev/dist/cli.js', ...args], { cwd });
const listComments = async (cwd) => JSON.parse(await margo(cwd, 'list', '--json'));
const exactPin = (page, id) => page.locator(`[data-margo-pin="${id}"][data-anchor=exact]`);

function filesWithTheWord(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  expect(files).not.toEqual([]);
  // Some builds record the folder that they ran in.
  return files.filter((path) => /margo(?!-test-)/i.test(path + readFileSync(path, 'utf8')));
}

/** Comments on an element, checks what was saved, and gives the comment's id. */
async function pinElement(page, cwd, { text, source }) {
  const { pick, comment } = controlsOf(page);
  const element = page.locator('main').getByText(text, { exact: true });
  await element.waitFor();
  await pick(element);
  const body = `Make "${text}" green.`;
  await comment(body);
  await page.keyboard.press('Escape');
  const { id, target } = (await listComments(cwd)).find((saved) => saved.body === body);
  expect(target.text).toBe(text);
  expect(target.source?.file).toBe(source);
  if (source) {
    const line = readFileSync(join(cwd, source), 'utf8').split('\n')[target.source.line - 1];
    const tag = await element.evaluate(({ localName }) => localName);
    expect(line.slice(target.source.column - 1)).toMatch(new RegExp(`^<${tag}\\b`));
  }
  await exactPin(page, id).waitFor();
  return id;
}

async function visit(page, cwd, { pins, edit, reloadsOnEdit }: Visit) {
  const { overlay } = controlsOf(page);
  const ids = [];
  for (const pin of pins) ids.push(await pinElement(page, cwd, pin));

  await page.reload();
  await exactPin(page, ids[0]).click();
  await margo(cwd, 'reply', ids[0], '--ai', 'sample-model', '--body', 'It is green now.');
  await overlay.getByRole('dialog').getByText('It is green now.').first().waitFor();

  await page.evaluate(() => Object.assign(window, { isSameLoad: true }));
  const file = join(cwd, edit.file);
  writeFileSync(file, readFileSync(file, 'utf8').replace(edit.heading, 'After the edit'));
  await page.getByRole('heading', { name: 'After the edit' }).waitFor();
  for (const id of ids) await exactPin(page, id).waitFor();
  if (!reloadsOnEdit) expect(await page.evaluate(() => window.isSameLoad)).toBe(true);
  expect(await overlay.count()).toBe(1);
}

/** In an app that is set up and running: pin, reload, get a live reply, edit the app, and build for production. */
export async function runScenario(
  cwd: string,
  server: DevServer,
  { visits, deployed, redirectsRoutes }: Scenario,
) {
  onTestFinished(server.stop);
  // Under `trailingSlash` Next answers with a redirect, which the table's plain requests do not follow.
  if (!redirectsRoutes) await expectAccessRules(server.url);
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  // A framework compiles each page on its first request, perhaps beside another test's.
  page.setDefaultTimeout(90_000);
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => /hydrat/i.test(message.text()) && errors.push(message.text()));
  const traffic = [];
  page.on('response', (response) => {
    const request = response.request();
    if (request.isNavigationRequest() || request.method() !== 'GET' || response.status() >= 400)
      traffic.push(`${request.method()} ${request.url()} ${response.status()}`);
  });
  page.on('requestfailed', (request) => traffic.push(`${request.url()} ${request.failure().errorText}`));
  onTestFailed(() => console.error([...traffic, ...errors].join('\n')));

  // The comments that the app came with, such as a demo's samples.
  for (const { id, target } of await listComments(cwd)) {
    if (page.url() !== server.url + target.url) await page.goto(server.url + target.url);
    await exactPin(page, id).waitFor();
  }
  for (const one of visits) {
    await page.goto(server.url + one.path);
    await visit(page, cwd, one);
  }
  expect(errors).toEqual([]);

  await browser.close();
  await server.stop();
  if (!deployed) return;
  await runNpm(['run', 'build'], { cwd, env: frameworkEnvironment('production') });
  expect(deployed.flatMap((folder) => filesWithTheWord(join(cwd, folder)))).toEqual([]);
}
