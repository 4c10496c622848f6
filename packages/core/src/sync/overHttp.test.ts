import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { git } from '../../../../e2e/support/repos.ts';
import { twoClones, writeScript } from '../../../../e2e/support/team.ts';
import { cleanUp, comment, commentPath, filesAt, listen } from '../../../../e2e/support/workspaces.ts';

afterEach(cleanUp);

/** `git http-backend` behind a login. While `stalled` it accepts requests and never answers. */
async function serveOverHttp(root) {
  const server = { stalled: false, requests: [], closed: 0 };
  server.origin = await listen((request, response) => {
    server.requests.push(request.url);
    if (server.stalled) return void request.socket.on('close', () => server.closed++);
    if (request.headers.authorization !== `Basic ${btoa('dev:right-password')}`) {
      return void response.writeHead(401, { 'WWW-Authenticate': 'Basic realm="git"' }).end();
    }
    const [path, query = ''] = request.url.split('?');
    const env = {
      ...process.env,
      GIT_PROJECT_ROOT: root,
      GIT_HTTP_EXPORT_ALL: '1',
      REMOTE_USER: 'dev',
      REQUEST_METHOD: request.method,
      PATH_INFO: path,
      QUERY_STRING: query,
      CONTENT_TYPE: request.headers['content-type'] ?? '',
    };
    const backend = execFile('git', ['http-backend'], { env, encoding: 'latin1' }, (_error, output) => {
      const [head, body] = output.split(/\r\n\r\n(.*)/s);
      response
        .writeHead(
          200,
          head.split('\r\n').map((line) => line.split(': ')),
        )
        .end(body, 'latin1');
    });
    request.pipe(backend.stdin);
  });
  return server;
}

async function cloneOverHttp() {
  const team = await twoClones();
  const server = await serveOverHttp(team.root);
  git(team.devClone, 'remote', 'set-url', 'origin', `${server.origin}/remote.git`);
  const logIn = () =>
    git(
      team.devClone,
      'config',
      'credential.helper',
      '!f() { echo username=dev; echo password=right-password; }; f',
    );
  return { ...team, server, logIn };
}

test('a failed login never prompts and shows no password; a credential helper then works', async () => {
  const { dev, devClone, root, remote, server, logIn } = await cloneOverHttp();
  git(devClone, 'config', 'core.askPass', writeScript(root, 'prompt', `touch '${root}/prompted'`));
  const id = await comment(dev);
  expect((await dev.sync()).sync).toMatchObject({ state: 'rejected', reason: 'login', pending: 1 });
  expect(existsSync(join(root, 'prompted'))).toBe(false);

  git(
    devClone,
    'remote',
    'set-url',
    'origin',
    `${server.origin.replace('//', '//dev:wrong-password@')}/remote.git`,
  );
  const refused = await dev.sync();
  expect(refused.sync.reason).toBe('login');
  expect(JSON.stringify(refused)).not.toContain('wrong-password');

  git(devClone, 'remote', 'set-url', 'origin', `${server.origin}/remote.git`);
  logIn();
  expect((await dev.sync()).sync.state).toBe('synced');
  expect(filesAt(remote)).toContain(commentPath(id));
});

test('a stalled server is given up on, and holds up neither saving nor committing', async () => {
  const { dev, devClone, server, logIn } = await cloneOverHttp();
  logIn();
  server.stalled = true;
  const round = dev.sync();
  await expect.poll(() => server.requests).toHaveLength(1);
  const id = await comment(dev);
  await dev.commitPending();
  expect([filesAt(devClone).includes(commentPath(id)), server.closed]).toEqual([true, 0]);
  expect((await round).sync).toMatchObject({
    state: 'offline',
    pending: 1,
    detail: expect.stringContaining('no answer'),
  });
  await expect.poll(() => server.closed).toBe(1);

  server.stalled = false;
  expect((await dev.sync()).sync.state).toBe('synced');
});
