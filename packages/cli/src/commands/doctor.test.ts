import { createServer } from 'node:http';
import { afterAll, expect, test } from 'vitest';
import {
  commitFiles,
  createTeam,
  git,
  removeScratchFolders,
  writeFiles,
} from '../../../../e2e/support/repos.ts';
import { runInProcess, snapshot } from '../../../../e2e/support/setup.ts';

afterAll(removeScratchFolders);

const COMMENT = '---\ntarget:\n  url: /plans\n---\n\nToo tight.\n';
const APP = {
  'package.json': '{ "scripts": { "dev": "vite" }, "devDependencies": { "margo-dev": "*" } }\n',
  'node_modules/margo-dev/package.json': '{}',
  'vite.config.js': 'export default {};\n',
};

test("passes a sound set-up and writes nothing, even with a teammate's comment waiting", async () => {
  const team = createTeam(APP);
  await runInProcess(team.founder, 'init');
  const teammate = team.clone('pm');
  commitFiles(teammate, { '.margo/comments/c-1.md': COMMENT });
  git(teammate, 'push');
  git(team.founder, 'fetch');
  const before = snapshot(team.founder);
  const { json, status } = await runInProcess(team.founder, 'doctor', '--json');
  expect(json.checks.map((check) => check.status)).toEqual(Array(7).fill('ok'));
  expect([status, json.ok]).toEqual([0, true]);
  expect(snapshot(team.founder)).toEqual(before);
});

test('names every failure with a cure, and no credential', async ({ onTestFinished }) => {
  const server = createServer((_request, response) => response.writeHead(403).end());
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close());
  const { founder } = createTeam(APP);
  git(founder, 'remote', 'set-url', 'origin', `http://pm:s3cret@127.0.0.1:${server.address().port}/shop.git`);
  git(founder, 'config', '--remove-section', 'user');
  writeFiles(founder, {
    '.margo/config.json': '{ "git": ',
    '.margo/comments/c-1.md': COMMENT,
    '.margo/comments/c-2.md': '---\n: [\n---\n',
  });
  const { json, status } = await runInProcess(founder, 'doctor', '--json');
  expect(
    Object.fromEntries(json.checks.map(({ name, status, cure }) => [name, status === 'fail' && cure])),
  ).toEqual({
    wiring: expect.stringContaining('margo init'),
    identity: expect.stringContaining('git config user.email'),
    remote: expect.stringContaining('git fetch origin'),
    driver: expect.stringContaining('margo update'),
    config: expect.stringContaining('Mend'),
    comments: expect.stringContaining('Mend'),
    unsent: expect.stringContaining('config.json'),
  });
  const { stdout, stderr } = await runInProcess(founder, 'doctor');
  expect(stdout).toContain('c-2.md');
  expect([status, JSON.stringify(json) + stdout + stderr]).toEqual([
    1,
    expect.not.stringContaining('s3cret'),
  ]);
});

test('only warns of a clone with no remote', async () => {
  const { founder } = createTeam(APP);
  git(founder, 'remote', 'remove', 'origin');
  await runInProcess(founder, 'init');
  const { json, status } = await runInProcess(founder, 'doctor', '--json');
  expect([status, json.checks.filter(({ cure }) => cure)]).toMatchObject([
    0,
    [{ name: 'remote', status: 'warn' }],
  ]);
});
