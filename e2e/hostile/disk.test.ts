import { execFileSync } from 'node:child_process';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { commentFiles, useOverlayApp } from '../support/overlayApp.ts';
import { createTeam } from '../support/repos.ts';
import { snapshot } from '../support/setup.ts';
import { TARGET } from '../support/workspaces.ts';
import { startConfined } from './support/startConfined.ts';

const TOO_LONG = 'A long line. '.repeat(2000).trim();
const openApp = useOverlayApp();

let app: string;
let server: Awaited<ReturnType<typeof startConfined>>;

const answer = (body) => server.call('PATCH', 'comment', { id: 'one', patch: { reply: { body } } });
const add = (body) => server.call('POST', 'comment', { body, target: TARGET });

/** The files of the margo folder and of the outbox, temporary ones included. */
function stored() {
  const others = /^(?!\.margo\/|\.git\/margo\/.*\/outbox\/)|\.gitignore$/;
  return Object.entries(snapshot(app, others)).filter(([, content]) => content !== null);
}

async function expectRefusals(body, cause) {
  const before = stored();
  for (const write of [answer, add])
    expect(await write(body)).toEqual({ status: 503, body: { error: expect.stringMatching(cause) } });
  expect(stored()).toEqual(before);
  expect((await server.call('GET', 'list')).body).toMatchObject({
    comments: [{ replies: [] }],
    problems: [],
  });
}

beforeAll(async () => {
  const config = '{ "git": { "autoCommit": false, "autoPush": false, "remotePollIntervalMs": 0 } }';
  app = createTeam({
    'package.json': '{}',
    '.margo/config.json': config,
    ...commentFiles({ one: {} }),
  }).founder;
  server = await startConfined(app, { smallDisk: true });
  await server.call('POST', 'sync');
});

afterAll(() => server?.stop());

test('a full disk gives an error and damages no file', () =>
  expectRefusals(TOO_LONG, /^Nothing was saved: the disk is full/));

test('a config that may not be read is a problem, and holds sending back', async () => {
  const config = join(app, '.margo/config.json');
  chmodSync(config, 0);
  onTestFinished(() => chmodSync(config, 0o644));
  expect((await server.call('POST', 'sync', { send: true })).body.sync.reason).toBe('bad-config');
  expect((await server.call('GET', 'list')).body.problems[0].message).toMatch(/config.json may not be read/);
});

test.each(['.margo', '.margo/comments', '.git'])('so does a read-only %s', async (name) => {
  execFileSync('chmod', ['-R', 'a-w', join(app, name)]);
  onTestFinished(() => void execFileSync('chmod', ['-R', 'u+w', join(app, name)]));
  await expectRefusals('Short.', /^Nothing was saved: the folder is read-only/);
});

test('the overlay shows the error and keeps the draft, and saving works again afterwards', async () => {
  const toFullDisk = async (route) =>
    route.fulfill({ response: await route.fetch({ url: `${server.origin}/__margo/comment` }) });
  const { page, overlay, field, pick } = await openApp({
    preparePage: (page) => page.route('**/__margo/comment', toFullDisk),
  });
  await pick(page.getByTestId('buy'));
  await field('Comment').fill(TOO_LONG);
  await page.keyboard.press('Enter');
  expect(await overlay.getByRole('alert').textContent()).toContain('the disk is full');
  expect(await field('Comment').inputValue()).toBe(TOO_LONG);
  expect((await answer('Short.')).status).toBe(200);
});
