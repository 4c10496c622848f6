// npm run bench -- crowd [current | dedicated]
import { isDeepStrictEqual } from 'node:util';
import { commitFiles, removeScratchFolders } from '../../e2e/support/repos.ts';
import { Server } from './support/Server.ts';
import { commentsOfNewcomer, createMargoTeam, findRemoteFaults, gitLines } from './support/team.ts';
import { waitFor } from './support/waitFor.ts';
import { watchPersonalWork } from './support/watchPersonalWork.ts';
import { findWriteFaults, type Write } from './support/writes.ts';

const CLONES = 10;
const COMMENTS_EACH = 3;
const POLL_MS = 5000;
const PATIENCE = { patienceMs: 600_000, intervalMs: 1000 };

const [policy = 'current'] = process.argv.slice(2);
if (policy !== 'current' && policy !== 'dedicated') throw new Error('Name the policy: current or dedicated.');

const team = createMargoTeam(policy, { remotePollIntervalMs: POLL_MS });
const pushedByPeople = new Set(gitLines(team.remote, 'rev-list', '--all'));
const clones = Array.from({ length: CLONES }, (_, index) => team.clone(`person-${index}`));
// Half have an unpushed commit, and so publish twins.
for (const clone of clones.slice(CLONES / 2)) commitFiles(clone, { 'unpushed.js': clone });
const harmFinders = clones.map((clone) => watchPersonalWork(clone, team.remote));
const servers = await Promise.all(clones.map((clone) => Server.start(clone)));
const writes: Write[] = [];

async function findDifferences(): Promise<string[]> {
  const lists = await Promise.all(servers.map((server) => server.comments()));
  return lists.flatMap((list, index) => [
    ...findWriteFaults(writes, list).map((fault) => `clone ${index}, ${fault}`),
    ...(isDeepStrictEqual(list, lists[0]) ? [] : [`clone ${index} differs from clone 0`]),
  ]);
}

async function commentAndReply(server: Server, index: number, sharedId: string): Promise<void> {
  for (let count = 1; count <= COMMENTS_EACH; count++) {
    writes.push(await server.comment(`Comment ${count} from clone ${index}`));
    writes.push(
      await server.change({ kind: 'reply', id: sharedId, text: `Reply ${count} from clone ${index}` }),
    );
  }
}

try {
  const [host] = servers;
  if (!host) throw new Error('There must be a clone.');
  const shared = await host.comment('Everybody replies here');
  writes.push(shared);
  await waitFor('the shared thread to reach everybody', findDifferences, PATIENCE);

  const start = performance.now();
  await Promise.all(servers.map((server, index) => commentAndReply(server, index, shared.id)));
  await waitFor('the clones to converge', findDifferences, PATIENCE);
  const seconds = (performance.now() - start) / 1000;
  for (const server of servers) await waitFor('the state synced', () => server.findUnsent(), PATIENCE);

  const faults = [
    ...findWriteFaults(writes, (await commentsOfNewcomer(team)).comments),
    ...findRemoteFaults(team.remote, pushedByPeople),
    ...harmFinders.flatMap((findHarm) => findHarm()),
  ];
  if (faults.length > 0) throw new Error(faults.join('\n'));
  console.log(
    `${CLONES} clones (policy ${policy}, polling every ${POLL_MS / 1000} s) made ${writes.length - 1} writes at once. ` +
      `All showed the same complete threads after ${seconds.toFixed(1)} s.`,
  );
} finally {
  await Promise.all(servers.map((server) => server.kill()));
  removeScratchFolders();
}
