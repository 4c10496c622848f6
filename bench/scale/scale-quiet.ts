// Listing, replying and editing a file, each after a quiet moment with everything sent. Argument: the policy.
import { setTimeout as sleep } from 'node:timers/promises';
import { removeScratchFolders } from '../../e2e/support/repos.ts';
import { chosenPolicy } from './support/largeTeam.ts';
import { ACTIONS, Subject } from './support/Subject.ts';

const ROUNDS = 12;
const QUIET_MS = 40;
/** For the look that margo takes at the echo of its own push. */
const AFTER_SYNC_MS = 500;

const policy = chosenPolicy();
const subjects = await Subject.startAll(policy);
const [list, ...writes] = ACTIONS;
for (let round = 0; round < ROUNDS; round++) {
  await sleep(AFTER_SYNC_MS);
  // The sizes take turns at going first. All are done before the first one's commit starts.
  const inTurn = subjects.flatMap((_, index) => subjects[(index + round) % subjects.length] ?? []);
  for (const action of [list, list, list, ...(round % 2 ? writes : writes.toReversed())]) {
    for (const subject of inTurn) {
      await sleep(QUIET_MS);
      await subject.measure(action);
    }
  }
  await Promise.all(subjects.map(({ server }) => server.call('POST', 'sync', {})));
}
console.log(`After a quiet moment, policy ${policy}`);
Subject.report(subjects);
await Promise.all(subjects.map((subject) => subject.stop()));
removeScratchFolders();
