// An hour's work with the pauses taken out: what the server holds must not grow. Argument: the policy.
import { setTimeout as sleep } from 'node:timers/promises';
import { removeScratchFolders } from '../../e2e/support/repos.ts';
import { TARGET } from '../../e2e/support/workspaces.ts';
import { sampleId } from '../support/sampleComments.ts';
import { EventStream } from './support/EventStream.ts';
import { addToRemote, chosenPolicy, createLargeTeam, sampleFiles } from './support/largeTeam.ts';
import { MeasuredServer, type Usage } from './support/MeasuredServer.ts';
import { editFile } from './support/Subject.ts';

const SIZE = 1000;
const MINUTES = 60;
const ACTIONS_A_MINUTE = 6;
/** The last third has no restart, which would hide what one handler piles up. */
const RESTART_MINUTES = [3, 6, 9, 12, 15, 21, 24, 27, 30, 33, 36, 39];
const READING_EVERY = 10;
/** The replies themselves and the code that V8 compiles take some. One leaked handler would take about twice this. */
const HEAP_SLACK_MB = 1.5;

const policy = chosenPolicy();
const files = sampleFiles(SIZE + MINUTES);
const team = createLargeTeam(policy, SIZE);
const server = await MeasuredServer.start(team.clone('pm'));
await server.call('POST', 'sync', {});

async function workForAMinute(minute: number): Promise<void> {
  for (let step = minute * ACTIONS_A_MINUTE; step < (minute + 1) * ACTIONS_A_MINUTE; step++) {
    const stream = await EventStream.open(server.origin);
    await server.call('GET', `list?pinsOn=/page-${step}`);
    await server.reply(sampleId(step));
    await editFile(server.clone, sampleId(SIZE - 1 - step), stream);
    await server.call('GET', 'outline?limit=1');
    stream.close();
  }
  const target = { ...TARGET, url: `/order/${minute}` };
  const { id } = await server.call<{ id: string }>('POST', 'comment', { body: 'Never mind.', target });
  await server.call('DELETE', `comment?id=${id}`);
  await server.call('POST', 'sync', {});
  addToRemote(team, policy, files.slice(SIZE + minute, SIZE + minute + 1));
}

const readings: Record<string, Usage> = {};
for (let minute = 1; minute <= MINUTES; minute++) {
  if (RESTART_MINUTES.includes(minute)) await server.restart();
  await workForAMinute(minute - 1);
  if (minute % READING_EVERY > 0) continue;
  await server.synced();
  // Until the echo of the last round has died down, its git processes would count as handles.
  await sleep(1000);
  readings[`minute ${minute}`] = await server.usage();
}
await server.stop();
removeScratchFolders();

const steps = MINUTES * ACTIONS_A_MINUTE;
console.log(
  `${steps} each of replies, file edits and reconnects, ${MINUTES} syncs and ${RESTART_MINUTES.length} restarts, policy ${policy}`,
);
const rounded = JSON.stringify(readings, (_key, value) =>
  typeof value === 'number' ? +value.toFixed(1) : value,
);
console.table(JSON.parse(rounded), ['heapMb', 'rssMb', 'watches', 'descriptors', 'handles']);
// The first reading is the warm-up.
const [, first, ...later] = Object.values(readings);
for (const [name, slack] of [
  ['heapMb', HEAP_SLACK_MB],
  ['watches', 0],
  ['descriptors', 0],
  ['handles', 0],
] as const) {
  const growth = (later.at(-1)?.[name] ?? Number.NaN) - (first?.[name] ?? Number.NaN);
  console.log(
    `  ${name} grew by ${+growth.toFixed(1)} (at most ${slack}: ${growth <= slack ? 'met' : 'MISSED'})`,
  );
}
