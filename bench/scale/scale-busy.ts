// Listing, replying and editing files back to back, while margo commits and pushes them. Argument: the policy.
import { removeScratchFolders } from '../../e2e/support/repos.ts';
import { chosenPolicy } from './support/largeTeam.ts';
import { ACTIONS, Subject } from './support/Subject.ts';

const ROUNDS = 2;
/** Long enough for margo to stop waiting for a pause, and to commit and push in the thick of it. */
const BURST_MS = 4000;

const policy = chosenPolicy();
const subjects = await Subject.startAll(policy);
const blocks = subjects.map(() => 0);
for (let round = 0; round < ROUNDS; round++) {
  // One size at a time, or the largest one's git would slow the others too and flatter the ratio.
  for (const [index, subject] of subjects.entries()) {
    await subject.server.usage();
    for (const end = Date.now() + BURST_MS; Date.now() < end; ) {
      for (const action of ACTIONS) await subject.measure(action);
    }
    await subject.server.synced();
    blocks[index] = Math.max(blocks[index] ?? 0, (await subject.server.usage()).longestBlockMs);
  }
}
console.log(`Back to back, policy ${policy}`);
Subject.report(subjects);
console.log(`  longest block of the event loop: ${blocks.map((time) => time.toFixed(0)).join(', ')} ms`);
await Promise.all(subjects.map((subject) => subject.stop()));
removeScratchFolders();
