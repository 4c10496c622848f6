// What saving, sending and polling cost, each beside the plainest thing that could do the same, taken in turns.
import { execFile } from 'node:child_process';
import { readFileSync, watch } from 'node:fs';
import { open, rename, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { createTeam, git, writeFiles } from '../../e2e/support/repos.ts';
import { callRoute, cleanUp, listen, serveHandler, TARGET } from '../../e2e/support/workspaces.ts';
import { BATCH_DELAY_MS } from '../../packages/core/src/sync/Scheduler.ts';
import { compare, timed } from '../support/compare.ts';

const NEW_COMMENT = { body: 'Use the brand colour here.', target: TARGET };
const run = promisify(execFile);

function createApp(config: object): ReturnType<typeof createTeam> {
  const sources = Array.from({ length: 200 }, (_, index) => [
    `src/${index % 10}/file${index}.js`,
    `${index}\n`,
  ]);
  const files = {
    ...Object.fromEntries(sources),
    'package.json': '{}',
    '.margo/config.json': JSON.stringify(config),
  };
  return createTeam(files);
}

async function measureSaving(): Promise<void> {
  const { clone, root } = createApp({ git: { remotePollIntervalMs: 0 } });
  const { call } = await serveHandler(clone('pm'));
  let count = 0;
  const bare = await listen(async (request, response) => {
    const file = await open(join(root, 'bare.tmp'), 'w');
    await file.writeFile(Buffer.concat(await request.toArray()));
    await file.sync();
    await file.close();
    await rename(join(root, 'bare.tmp'), join(root, `bare-${count++}.md`));
    response.end();
  });
  await call('POST', 'sync');
  await compare('Saving, against an atomic write with fsync behind a loopback request', 3, 200, {
    margo: () => timed(() => call('POST', 'comment', NEW_COMMENT)),
    baseline: () => timed(() => callRoute(bare, 'POST', 'comment', NEW_COMMENT)),
  });
}

function mainMoves(remote: string): Promise<void> {
  return new Promise((resolve) => {
    const watcher = watch(join(remote, 'refs', 'heads'), (_event, file) => {
      if (file !== 'main') return;
      watcher.close();
      resolve();
    });
  });
}

async function measureSending(): Promise<void> {
  const [ours, plain] = [createApp({ git: { remotePollIntervalMs: 0 } }), createApp({})];
  const { call } = await serveHandler(ours.clone('pm'));
  await call('POST', 'sync');
  await compare('Reaching the remote after the batching delay, against git commit && git push', 3, 25, {
    async margo() {
      await call('POST', 'comment', NEW_COMMENT);
      const elapsed = await timed(() => mainMoves(ours.remote));
      // Lets margo finish its round, so that the baseline has the machine to itself.
      await sleep(BATCH_DELAY_MS * 3);
      return elapsed - BATCH_DELAY_MS;
    },
    async baseline() {
      await writeFile(join(plain.founder, 'src/0/file0.js'), String(Math.random()));
      return timed(() => run('sh', ['-c', 'git commit -qam Change && git push -q'], { cwd: plain.founder }));
    },
  });
}

async function countPolling(branchPolicy: string): Promise<void> {
  const { clone, root } = createApp({ git: { remotePollIntervalMs: 0, branchPolicy } });
  const pm = clone('pm');
  const log = join(root, 'calls');
  for (const [setting, service] of [
    ['uploadpack', 'upload-pack'],
    ['receivepack', 'receive-pack'],
  ]) {
    git(pm, 'config', `remote.origin.${setting}`, `echo >>'${log}'; git ${service}`);
  }
  const { call } = await serveHandler(pm);
  await call('POST', 'comment', NEW_COMMENT);
  await call('POST', 'sync');
  await sleep(BATCH_DELAY_MS * 5);
  writeFiles(root, { calls: '' });
  const rounds = 10;
  for (let round = 0; round < rounds; round++) await call('POST', 'sync');
  console.log(
    `Network calls in an idle round, policy ${branchPolicy}: ${readFileSync(log).length / rounds} (target: 1)`,
  );
}

for (const measure of [
  measureSaving,
  measureSending,
  () => countPolling('current'),
  () => countPolling('dedicated'),
]) {
  await measure().finally(cleanUp);
}
