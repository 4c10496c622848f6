import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { afterEach, expect, test } from 'vitest';
import { margoJson } from '../support/cli.ts';
import { BUY, PLANS } from '../support/overlayApp.ts';
import { git, writeFiles } from '../support/repos.ts';
import { cleanUp, listen } from '../support/workspaces.ts';
import { createInbox, startMargo } from './support/inbox.ts';

afterEach(cleanUp);

const TABS = '<div role="tabpanel" id="billing" hidden><button id="pay">Pay</button></div>';
const STYLE = '<style>button { color: red; padding: 1rem; transition: all 9s }</style>';

/** Draws late, forbids inline scripts, and has one page behind a login. */
function serveApp() {
  return listen((request, response) => {
    if (request.url === '/app.js')
      return response.end(
        `setTimeout(() => { document.body.innerHTML = ${JSON.stringify(STYLE + PLANS + TABS)} }, 700)`,
      );
    if (request.url === '/account' && request.headers.cookie !== 'session=yes')
      return response.writeHead(302, { location: '/login' }).end();
    response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': "script-src 'self'" });
    response.end(
      request.url === '/login' ? '<h1>Sign in</h1>' : '<!doctype html><script src="/app.js"></script>',
    );
  });
}

async function check(app, ...args) {
  const { status, stdout, stderr } = await startMargo(app, 'check', ...args, '--json').ended;
  return {
    status,
    stderr,
    reports: Object.fromEntries(JSON.parse(stdout || '[]').map((each) => [each.id, each])),
  };
}

test('check reports each state and each suggested value, takes pictures, and fails for an orphan', async () => {
  const url = await serveApp();
  let strayVisits = 0;
  const elsewhere = await listen((_, response) => response.end(String(++strayVisits)));
  const edit = (property, after) => ({ property, before: '', after });
  const { app } = createInbox(
    {
      fine: {
        suggestion: [
          edit('color', '#f00'),
          edit('padding', '16px'),
          edit('font-size', '30px'),
          edit('text', 'Buy now'),
          edit('color', 'no-colour'),
        ],
      },
      closed: { target: { url: '/', selector: '#pay', text: 'Pay' } },
      lost: { target: { url: '/', selector: '#gone', text: 'Nowhere to be seen' }, previousTarget: BUY },
      wrong: { target: { url: '/', selector: 'a:contains("Help")' } },
      away: { target: { ...BUY, url: `${elsewhere}/` } },
      done: { status: 'resolved', target: { url: '/', selector: '#gone' } },
    },
    { workspace: { appUrl: { dev: url } } },
  );
  const { status, stderr, reports } = await check(app, '--screenshot', '--patience', '2s');
  expect([status, strayVisits, Object.keys(reports).sort()]).toEqual([
    1,
    0,
    ['away', 'closed', 'fine', 'lost', 'wrong'],
  ]);
  expect(stderr).toContain('1/2 ');
  expect(reports).toMatchObject({
    fine: { state: 'exact', text: 'Buy now' },
    closed: { state: 'hidden' },
    lost: { state: 'orphaned', note: expect.stringContaining('before the re-pin') },
    wrong: { state: 'orphaned', note: 'its selector is not valid CSS' },
    away: { state: 'orphaned', note: 'its page is not in this app' },
  });
  expect(reports.fine.suggestion.map(({ isInEffect }) => isInEffect)).toEqual([
    true,
    true,
    false,
    true,
    false,
  ]);
  const picture = readFileSync(reports.fine.screenshot);
  expect(picture.readUInt32BE(16)).toBeGreaterThan(100);
  expect(picture.readUInt32BE(16)).toBeLessThan(200);
  expect([reports.lost.screenshot, git(app, 'status', '--short')]).toEqual([undefined, '']);
});

test('--fix stores a fresh anchor for a moved pin, behind a saved login', async () => {
  const url = await serveApp();
  const { app } = createInbox({
    moved: {
      target: {
        url: '/account',
        selector: 'button:first-child',
        text: 'Order today',
        role: 'button',
        coords: { x: 50, y: 105 },
      },
    },
  });
  const args = ['--fix', 'moved', '--url', url];
  const refused = await check(app, ...args, '--patience', '1ms');
  expect(refused).toMatchObject({
    status: 1,
    reports: { moved: { fixed: false, note: expect.stringContaining('--storage-state') } },
  });

  writeFiles(app, { 'login.json': JSON.stringify({ cookies: [{ name: 'session', value: 'yes', url }] }) });
  const fixed = await check(app, ...args, '--storage-state', 'login.json', '--patience', '2s');
  expect(fixed).toMatchObject({
    status: 0,
    reports: { moved: { fixed: true, note: expect.stringContaining('was moved') } },
  });
  expect(margoJson(app, 'show', 'moved')).toMatchObject({
    target: { url: '/account', text: 'Buy now', fingerprint: {} },
    previousTarget: { text: 'Order today' },
  });
});

test('a missing address, browser, login or app each has its cure', async () => {
  const { app } = createInbox({ a: {} });
  const spare = createServer();
  await new Promise((resolve) => spare.listen(0, '127.0.0.1', resolve));
  const url = `127.0.0.1:${spare.address().port}`;
  await new Promise((resolve) => spare.close(resolve));
  const cases = [
    [2, 'Give --url', []],
    [1, 'There is no browser at', ['--url', url, '--browser', 'nowhere']],
    [2, 'not a saved login', ['--url', url, '--storage-state', 'app.js']],
    [1, 'Start the app', ['--url', url]],
  ];
  for (const [status, cure, args] of cases)
    expect(await check(app, ...args)).toMatchObject({ status, stderr: expect.stringContaining(cure) });
});
