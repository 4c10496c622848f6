import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { createMiddleware } from '../../packages/sidecar/src/middleware.ts';
import { checkOverlay } from '../../scripts/lib/checkOverlay.mjs';
import { CHECKOUT } from '../../scripts/lib/checkout.mjs';
import { createTeam, removeScratchFolders } from '../support/repos.ts';

const sendPage = (response) =>
  response.writeHead(200, { 'content-type': 'text/html' }).end('<!doctype html><h1>App</h1>');

async function listen(handler) {
  const server = createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

afterAll(removeScratchFolders);

test('verify-demo refuses what it cannot check, before it installs anything', async () => {
  const busy = await listen(() => {});
  for (const [args, message] of [
    [[], /Give a folder and an address/],
    [['packages/cli', busy], /not a demo.*demos\/vite-js/],
    [['demos/nextjs/', 'localhost'], /not a local address.*localhost:3000/],
    [['./demos/angular', busy], /in use/],
  ]) {
    const result = spawnSync(process.execPath, ['scripts/verify-demo.mjs', ...args], {
      cwd: CHECKOUT,
      encoding: 'utf8',
    });
    expect(result).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
  }
});

test('its check passes only with an overlay and an identity', async () => {
  const margo = createMiddleware({ cwd: createTeam().founder });
  onTestFinished(margo.close);
  const wired = (request, response) => margo(request, response, () => sendPage(response));
  expect(await checkOverlay(await listen(wired))).toBe('founder@example.test');

  const bare = await listen((_request, response) => sendPage(response));
  await expect(checkOverlay(bare, { limitMs: 200 })).rejects.toThrow(/No margo overlay/);
  const halfWired = await listen((request, response) =>
    request.url === '/__margo/me' ? sendPage(response) : wired(request, response),
  );
  await expect(checkOverlay(halfWired)).rejects.toThrow(/me gave no identity/);
});
