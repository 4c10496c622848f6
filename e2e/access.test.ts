import express from 'express';
import { createServer } from 'vite';
import { afterEach, expect, test, vi } from 'vitest';
import { checkAccess } from '../packages/core/src/http/guard.ts';
import { margo as middleware } from '../packages/sidecar/src/express.ts';
import { startSidecar } from '../packages/sidecar/src/serve.ts';
import { margo } from '../packages/vite-plugin/src/index.ts';
import { expectAccessRules } from './support/accessRules.ts';
import { createTeam, writeFiles } from './support/repos.ts';
import { callRoute, cleanUp, listen, TARGET } from './support/workspaces.ts';

afterEach(async () => {
  vi.unstubAllEnvs();
  await cleanUp();
});

async function startVite(root, server = {}) {
  const vite = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [margo()],
    server: { host: '127.0.0.1', port: 0, ...server },
  });
  await vite.listen();
  return { url: `http://127.0.0.1:${vite.httpServer.address().port}`, close: () => vite.close() };
}

const sidecar = (cwd, target) => startSidecar({ cwd, target, host: '127.0.0.1', port: 0, warn() {} });

// The shared scenario runs the same table on Next, Angular, webpack, Rspack and the rest.
const ADAPTERS = {
  Vite: startVite,
  'the sidecar': sidecar,
  'the sidecar with a target': async (cwd) =>
    sidecar(cwd, new URL(await listen((_, response) => response.end()))),
  async 'Express behind body parsers'(cwd) {
    vi.stubEnv('NODE_ENV', 'development');
    const handler = middleware({ cwd });
    return {
      url: await listen(express().use(express.json(), express.urlencoded(), express.text(), handler)),
      close: handler.close,
    };
  },
};

test.for(Object.keys(ADAPTERS))('%s keeps other sites and other machines out', async (name) => {
  const { url, close } = await ADAPTERS[name](createTeam().founder);
  try {
    await expectAccessRules(url);
  } finally {
    await close();
  }
});

test("the config's hosts and the dev server's own are let in, and trustNetwork takes effect with no restart", async () => {
  const config = (server) => ({
    '.margo/config.json': JSON.stringify({ server: { allowedHosts: ['.team.test'], ...server } }),
  });
  const { founder } = createTeam({ 'package.json': '{}', ...config() });
  const { url, close } = await startVite(founder, { allowedHosts: ['tunnel.test'] });
  const post = async (headers) =>
    (await callRoute(url, 'POST', 'comment', { body: 'Hi.', target: TARGET }, headers)).status;
  expect(await post({ host: 'tunnel.test', origin: 'https://tunnel.test' })).toBe(201);
  expect(await post({ 'x-forwarded-host': 'app.team.test:8443', origin: 'https://app.team.test:8443' })).toBe(
    201,
  );
  expect(await post({ origin: 'https://notteam.test' })).toBe(403);
  const fromPhone = { host: 'tunnel.test', 'x-forwarded-for': '203.0.113.9' };
  expect(await post(fromPhone)).toBe(403);
  writeFiles(founder, config({ trustNetwork: true }));
  await expect.poll(() => post(fromPhone)).toBe(201);
  expect(await post({ ...fromPhone, origin: 'https://other.test' })).toBe(403);
  await close();
});

// Test traffic stays on loopback, so this peer exists only as a value.
test('a peer on another machine cannot pass for a local one by a header', () => {
  const headers = { host: 'localhost', 'x-forwarded-for': '127.0.0.1', 'x-real-ip': '127.0.0.1' };
  const check = (method) => () =>
    checkAccess(
      { method, headers, socket: { remoteAddress: '::ffff:203.0.113.9' } },
      { allowedHosts: [], trustNetwork: false },
    );
  expect(check('GET')).not.toThrow();
  expect(check('POST')).toThrow('server.trustNetwork');
});
