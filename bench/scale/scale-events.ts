// What an open page is sent, and how long the server stalls, when thousands of files change at once.
import { setTimeout as sleep } from 'node:timers/promises';
import { commitFiles, git, removeScratchFolders, writeFiles } from '../../e2e/support/repos.ts';
import type { GitState, Outline } from '../../packages/core/src/index.ts';
import { median, timed } from '../support/compare.ts';
import { sampleId } from '../support/sampleComments.ts';
import { waitFor } from '../sync/support/waitFor.ts';
import { EventStream } from './support/EventStream.ts';
import { addToRemote, createLargeTeam, sampleFiles } from './support/largeTeam.ts';
import { MeasuredServer } from './support/MeasuredServer.ts';

const [START, PULLED, UNSENT, UNREADABLE] = [1000, 3000, 500, 1000];

const files = sampleFiles(START + 2 * PULLED);
const team = createLargeTeam('current', START, { remotePollIntervalMs: 0 });
const server = await MeasuredServer.start(team.clone('pm'));
const { clone } = server;
await server.call('POST', 'sync', {});

async function observe(title: string, act: (stream: EventStream) => Promise<unknown>): Promise<void> {
  const stream = await EventStream.open(server.origin);
  await server.usage();
  const elapsed = await timed(() => act(stream));
  // Stragglers count too.
  await sleep(1000);
  const { longestBlockMs } = await server.usage();
  stream.close();
  console.log(`${title}: ${elapsed.toFixed(0)} ms, longest block ${longestBlockMs.toFixed(0)} ms`);
  for (const [type, { count, bytes }] of stream.tally)
    console.log(`  ${count} ${type} events of ${(bytes / count / 1000).toFixed(1)} kB`);
}

function hearsOf(stream: EventStream, count: number): Promise<void> {
  return stream.next(() => (stream.tally.get('comment')?.count ?? 0) >= count);
}

async function timeRoute(path: string): Promise<void> {
  const times: number[] = [];
  for (let round = 0; round < 9; round++) times.push(await timed(() => server.call('GET', path)));
  console.log(`  GET ${path}: ${median(times).toFixed(1)} ms`);
}

await observe(`git pull brings ${PULLED} comments`, (stream) => {
  addToRemote(team, 'current', files.slice(START, START + PULLED));
  git(clone, 'pull');
  return hearsOf(stream, PULLED);
});

await observe(`margo fetches ${PULLED} for a clone that has work of its own`, (stream) => {
  commitFiles(clone, { 'app.js': 'two\n' });
  addToRemote(team, 'current', files.slice(START + PULLED));
  return Promise.all([hearsOf(stream, PULLED), server.call('POST', 'sync', {})]);
});
await observe('One reply after that', async () => {
  await server.reply(sampleId(0));
  await server.synced();
});
console.log(`With ${files.length} comments`);
for (const path of ['outline?limit=1&status=open', 'people', 'list?limit=50', 'git-state'])
  await timeRoute(path);

await observe(`${UNSENT} replies that cannot be sent`, async () => {
  git(clone, 'remote', 'set-url', 'origin', `${team.remote}-gone`);
  for (let n = 0; n < UNSENT; n++) await server.reply(sampleId(n));
  await waitFor('the replies to be held back', async () => {
    const { state, pending } = (await server.call<GitState>('GET', 'git-state')).sync;
    return state === 'offline' && pending === UNSENT ? [] : [`${pending} ${state}`];
  });
});
await observe('One more', () => server.reply(sampleId(UNSENT)));
await timeRoute('git-state');

await observe(`${UNREADABLE} unreadable files appear`, async (stream) => {
  const broken = Array.from({ length: UNREADABLE }, (_, n) => [
    `.margo/comments/bad-${n}.md`,
    'No front matter.',
  ]);
  const heard = stream.next((event) => event.type === 'problems' && event.problems.length === UNREADABLE);
  writeFiles(clone, Object.fromEntries(broken));
  await heard;
});
await timeRoute('list?url=/page-0');

const { total } = await server.call<Outline>('GET', 'outline?limit=1');
if (total !== files.length) throw new Error(`${total} of ${files.length} comments are listed.`);
await server.stop();
removeScratchFolders();
