// An hour's work with the pauses taken out: what the server holds must not grow. Argument: the policy.
import { setTimeout as sleep } from 'node:timers/promises';
import { removeScratchFolders } from '../../e2e/support/repos.ts';
import { TARGET } from '../../e2e/support/workspaces.ts';
import { sampleId } from '../support/sampleComments.ts';
import { waitFor } from '../sync/support/waitFor.ts';
import { EventStream } from './support/EventStream.ts';
import { addToRemote, chosenPolicy, createLargeTeam, sampleFiles } from './support/largeTeam.ts';
import { MeasuredServer, type Usage } from './support/MeasuredServer.ts';
import { editFile } from './support/Subject.ts';

const SIZE = 1000;
const MINUTES = 60;
const ACTIONS_A_MINUTE = 4;
/** The last third has no restart, which would hide what one handler piles up. */
const RESTART_MINUTES = [4, 12, 22, 26, 30, 34, 38];
const SYNC_EVERY = 5;
const READING_EVERY = 10;
/** The new replies and comments take some. One leaked handler would take more than this. */
const HEAP_SLACK_MB = 1;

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
  if (minute % SYNC_EVERY > 0) return;
  // margo's own push may get in first.
  await waitFor("a teammate's push", () => {
    addToRemote(team, policy, files.slice(SIZE + minute, SIZE + minute + 1));
    return [];
  });
  await server.call('POST', 'sync', {});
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
  `${steps} each of replies, file edits and reconnects, ${MINUTES / SYNC_EVERY} pulls and ${RESTART_MINUTES.length} restarts, policy ${policy}`,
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
