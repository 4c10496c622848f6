import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, get, request } from 'node:http';
import { Readable } from 'node:stream';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import express from 'express';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { BUILT_CLI, runMargo } from '../../../e2e/support/cli.ts';
import { createTeam } from '../../../e2e/support/repos.ts';
import { callRoute, cleanUp, listen, TARGET } from '../../../e2e/support/workspaces.ts';
import { addScriptTag } from './addScriptTag.ts';
import { margo } from './express.ts';
import { startSidecar } from './serve.ts';

afterEach(() => {
  vi.unstubAllEnvs();
  return cleanUp();
});

const TAG = '<script src="/__margo/bootstrap.js"></script>';
const PAGE = '<!doctype html><html><head><title>Café</title></head><body>Hi</body></html>';
const TAGGED = PAGE.replace('<head>', `<head>${TAG}`);
const HTML = { 'content-type': 'text/html; charset=utf-8' };

test.each([
  ['<!DOCTYPE html>\n<!-- <head> -->\n<html x="a>b">\n<HEAD lang="en">|<p>', false],
  ['\uFEFF<!doctype html>|<title>No head</title><header>', false],
  ['<html>|<header>Not a head', false],
  ['|<h1>Bare, but a document</h1>', true],
  ['<li>A fragment</li>', false],
])('the tag goes at the | of %j, however the bytes arrive', async (marked, isDocument) => {
  const bytes = Buffer.from(marked.replace('|', ''));
  for (const chunks of [[bytes], [...bytes].map((byte) => Buffer.of(byte))]) {
    const output = await Readable.from(chunks).pipe(addScriptTag('|', isDocument)).toArray();
    expect(Buffer.concat(output).toString()).toBe(marked);
  }
});

async function inFrontOf(origin, warn = () => {}) {
  const cwd = createTeam().founder;
  const sidecar = await startSidecar({ cwd, port: 0, host: '127.0.0.1', target: new URL(origin), warn });
  onTestFinished(sidecar.close);
  return sidecar.url;
}

test('pages get the script, compressed or not; all else passes as it is', async () => {
  const app = await listen(async (incoming, response) => {
    const replies = {
      '/': () => response.writeHead(200, { ...HTML, 'content-length': Buffer.byteLength(PAGE) }).end(PAGE),
      '/gzip': () => response.writeHead(404, { ...HTML, 'content-encoding': 'gzip' }).end(gzipSync(PAGE)),
      '/br': () =>
        response.writeHead(200, { ...HTML, 'content-encoding': 'br' }).end(brotliCompressSync(PAGE)),
      '/csp': () =>
        response.writeHead(200, { ...HTML, 'content-security-policy': "script-src 'nonce-abc'" }).end(PAGE),
      '/data': () =>
        response
          .writeHead(200, { 'content-type': 'application/json', 'content-encoding': 'gzip' })
          .end(gzipSync('"<head>"')),
      '/login': async () => {
        const cookies = [`form=${Buffer.concat(await incoming.toArray())}`, `was=${incoming.headers.cookie}`];
        response.writeHead(302, { location: `${app}/home`, 'set-cookie': cookies }).end();
      },
    };
    await replies[incoming.url]();
  });
  const url = await inFrontOf(app);
  const text = async (path) => (await fetch(url + path)).text();
  expect([await text('/'), await text('/gzip'), await text('/br')]).toEqual([TAGGED, TAGGED, TAGGED]);
  expect(await text('/csp')).toContain('bootstrap.js" nonce="abc"');
  expect(await text('/data')).toBe('"<head>"');
  const { status, headers } = await fetch(`${url}/login`, {
    method: 'POST',
    body: 'x',
    headers: { cookie: 'y' },
    redirect: 'manual',
  });
  expect([status, headers.get('location'), headers.getSetCookie()]).toEqual([
    302,
    `${url}/home`,
    ['form=x', 'was=y'],
  ]);
  expect((await callRoute(url, 'GET', 'me')).body.email).toBe('founder@example.test');
});

test('a streamed page arrives as it is written', async () => {
  const open = [];
  const app = await listen((_incoming, response) => {
    response.writeHead(200, HTML).write('<!doctype html><head></head><p>First');
    open.push(response);
  });
  const [response] = await once(get(await inFrontOf(app)), 'response');
  const chunks = [];
  response.on('data', (chunk) => chunks.push(chunk));
  await expect.poll(() => chunks.join('')).toBe(`<!doctype html><head>${TAG}</head><p>First`);
  open[0].end('<p>Last');
  await once(response, 'end');
  expect(chunks.join('')).toMatch(/First<p>Last$/);
});

test('a WebSocket passes both ways, and a dead target is explained', async () => {
  const app = createServer().on('upgrade', (_incoming, socket) => {
    socket.write('HTTP/1.1 101 Switching Protocols\r\nConnection: Upgrade\r\nUpgrade: websocket\r\n\r\n');
    socket.pipe(socket);
  });
  await once(app.listen(0, '127.0.0.1'), 'listening');
  const warnings = [];
  const url = await inFrontOf(`http://127.0.0.1:${app.address().port}`, (message) => warnings.push(message));
  const [, socket] = await once(
    request(url, { headers: { connection: 'Upgrade', upgrade: 'websocket' } }).end(),
    'upgrade',
  );
  socket.write('ping');
  expect(String(await once(socket, 'data'))).toBe('ping');
  socket.destroy();
  app.close();

  const response = await fetch(url);
  expect([response.status, await response.text()]).toEqual([
    502,
    expect.stringMatching(/cannot reach your app.*--target/),
  ]);
  expect(warnings).toHaveLength(1);
});

test('margo serve names a busy port, and stops cleanly on a signal with a stream open', async () => {
  const cwd = createTeam().founder;
  const child = spawn(process.execPath, [BUILT_CLI, 'serve', '--port', '0'], { cwd });
  onTestFinished(() => child.kill('SIGKILL'));
  const [url, port] = /http:\/\/[\d.]+:(\d+)/.exec(String(await once(child.stdout, 'data')));
  expect(runMargo(cwd, ['serve', '--port', port])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/in use.*--port/),
  });
  expect(runMargo(cwd, ['serve', '--target', 'ftp://localhost']).status).toBe(2);
  await fetch(`${url}/__margo/events`);
  await callRoute(url, 'POST', 'comment', { body: 'Bye.', target: TARGET });
  child.kill('SIGTERM');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test.each([
  ['development', TAGGED, 201],
  ['production', PAGE, 404],
])('the middleware in %s, behind a body parser', async (mode, page, status) => {
  vi.stubEnv('NODE_ENV', mode);
  const middleware = margo({ cwd: createTeam().founder });
  const origin = await listen(
    express()
      .use(express.json(), middleware)
      .get('/', (_incoming, response) => response.send(PAGE)),
  );
  expect(await (await fetch(origin)).text()).toBe(page);
  expect((await callRoute(origin, 'POST', 'comment', { body: 'Hi.', target: TARGET })).status).toBe(status);
  await middleware.close();
});
