// A dev server's start: how long the index takes, what is answered meanwhile, and the memory. Argument: the policy.
import { setTimeout as sleep } from 'node:timers/promises';
import { removeScratchFolders } from '../../e2e/support/repos.ts';
import { TARGET } from '../../e2e/support/workspaces.ts';
import type { Outline } from '../../packages/core/src/index.ts';
import { median, timed } from '../support/compare.ts';
import { EventStream } from './support/EventStream.ts';
import { chosenPolicy, createLargeTeam, SIZES } from './support/largeTeam.ts';
import { MeasuredServer } from './support/MeasuredServer.ts';

const MEMORY_TARGET_MB = 150;

async function measureStart(clone: string, size: number): Promise<Record<string, number>> {
  const server = await MeasuredServer.start(clone);
  const bootstrap = await timed(() => server.call('GET', 'bootstrap.js'));
  let index = 0;
  const indexing = timed(async () => {
    const { total } = await server.call<Outline>('GET', 'outline?limit=1');
    if (total < size) throw new Error(`Only ${total} of ${size} comments are listed.`);
  }).then((time) => {
    index = time;
  });
  const me = await timed(() => server.call('GET', 'me'));
  // Loading margo's code blocks the loop once, whatever the number of comments.
  await server.usage();
  const stream = await EventStream.open(server.origin);
  const comment = await timed(() => server.call('POST', 'comment', { body: 'Early.', target: TARGET }));
  const pages: number[] = [];
  do {
    pages.push(await timed(async () => (await fetch(server.origin)).text()));
    await sleep(20);
  } while (index === 0);
  await indexing;
  await server.synced();
  const { longestBlockMs, peakRssMb, heapMb, watches } = await server.usage();
  stream.close();
  await server.stop();
  const figures = {
    'index ms': index,
    'bootstrap.js': bootstrap,
    me,
    'new comment': comment,
    "app's page": median(pages),
    'longest block': longestBlockMs,
    'peak RSS MB': peakRssMb,
    'heap MB': heapMb,
    watches,
    events: stream.tally.get('comment')?.count ?? 0,
  };
  return Object.fromEntries(Object.entries(figures).map(([name, figure]) => [name, Math.round(figure)]));
}

const policy = chosenPolicy();
const clones = SIZES.toReversed().map((size) => ({ size, clone: createLargeTeam(policy, size).clone('pm') }));
for (const title of ['The first start in a clone', 'The next start, with the parse cache']) {
  const rows: Record<string, Record<string, number>> = {};
  for (const { size, clone } of clones) rows[size] = await measureStart(clone, size);
  console.log(`${title}, policy ${policy}`);
  console.table(rows);
  const peaks = Object.values(rows).map((row) => row['peak RSS MB'] ?? 0);
  const more = Math.max(...peaks) - Math.min(...peaks);
  console.log(`  ${more} MB more (under ${MEMORY_TARGET_MB}: ${more < MEMORY_TARGET_MB ? 'met' : 'MISSED'})`);
}
removeScratchFolders();
