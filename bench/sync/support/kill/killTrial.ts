import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { commitFiles, git, type Team, writeFiles } from '../../../../e2e/support/repos.ts';
import { type Outcome, outcomeOf } from '../outcome.ts';
import { Server } from '../Server.ts';
import { commentsOfNewcomer, createMargoTeam, findRemoteFaults, gitLines } from '../team.ts';
import { waitFor } from '../waitFor.ts';
import { watchPersonalWork } from '../watchPersonalWork.ts';
import { findWriteFaults } from '../writes.ts';
import { Author } from './Author.ts';
import { findGitLocks, isIn, lengthOfNext, PHASES, type Phase, phaseBegins } from './locks.ts';

const CLONES = [
  'a clean clone that is behind',
  'a clone with work of its own',
  'a clean clone',
  'policy dedicated',
] as const;

/** Git outlives margo to finish its step. A lock that is still there after this long was left for good. */
const GIT_PATIENCE = { patienceMs: 20_000 };

function writeAll(authors: Author[], server: Server): Promise<unknown> {
  return Promise.all(authors.map((author) => author.write(server)));
}

/** A round that is left to finish shows how long each phase takes on this machine just now. */
async function rehearse(clone: string, server: Server, authors: Author[]): Promise<Record<Phase, number>> {
  await server.comments();
  const start = performance.now();
  await writeAll(authors, server);
  const save = performance.now() - start;
  const [commit, publish] = await Promise.all([
    lengthOfNext(clone, 'commit'),
    lengthOfNext(clone, 'publish'),
  ]);
  await waitFor('the first round', () => server.findUnsent());
  return { save, commit, publish };
}

async function killDuring(
  phase: Phase,
  afterMs: number,
  clone: string,
  server: Server,
  authors: Author[],
): Promise<void> {
  let isKilled = false;
  const writing = Promise.all(
    authors.map((author) =>
      author.write(server).catch((error) => {
        if (!isKilled) throw error;
      }),
    ),
  );
  const killing = async (): Promise<void> => {
    if (phase !== 'save') await writing.then(() => phaseBegins(clone, phase));
    await sleep(afterMs);
    isKilled = true;
    await server.kill();
  };
  await Promise.all([writing, killing()]);
}

function teammatePushes({ founder }: Team): string {
  git(founder, 'pull', '--ff-only');
  const commit = commitFiles(founder, { 'app.js': 'two\n', 'new.js': 'new\n' });
  git(founder, 'push');
  return commit;
}

/** With no margo running to clear anything away, the person's own git must work. */
async function carryOnWithGit(clone: string, remote: string): Promise<void> {
  const findLocks = (): string[] => [join(clone, '.git'), remote].flatMap(findGitLocks);
  await waitFor("git's locks to go", findLocks, GIT_PATIENCE);
  commitFiles(clone, { 'after.js': 'written after the kill\n' });
}

async function trial(seed: number, events: string[]): Promise<string[]> {
  const phase = PHASES[seed % PHASES.length] ?? 'save';
  const kind = CLONES[seed % CLONES.length];
  const [thousandths = 0] = fc.sample(fc.noBias(fc.nat(999)), { seed, numRuns: 1 });
  // No polls, so that the only phases are those that the writes set off.
  const team = createMargoTeam(kind === 'policy dedicated' ? 'dedicated' : 'current', {
    remotePollIntervalMs: 0,
  });
  const { remote } = team;
  const pushedByPeople = new Set(gitLines(remote, 'rev-list', '--all'));
  const clone = team.clone('dev');
  if (kind === 'a clone with work of its own') {
    commitFiles(clone, { 'unpushed.js': 'unpushed\n' });
    writeFiles(clone, { 'staged.js': 'staged\n', 'app.js': 'edited\n' });
    git(clone, 'add', 'staged.js');
  }
  const authors = [new Author('one tab'), new Author('another tab')];
  let server = await Server.start(clone);
  try {
    const findHarm = watchPersonalWork(clone, remote);
    const lengths = await rehearse(clone, server, authors);
    if (kind === 'a clean clone that is behind') pushedByPeople.add(teammatePushes(team));
    await killDuring(phase, (lengths[phase] * thousandths) / 1000, clone, server, authors);
    const interrupted = PHASES.filter((each) => isIn(clone, each));
    events.push(
      `in ${kind}`,
      `aimed at ${phase}`,
      `died holding the lock of: ${interrupted.join(' and ') || 'nothing'}`,
    );

    await waitFor("the person's work to be whole", findHarm, GIT_PATIENCE);
    await carryOnWithGit(clone, remote);
    const findLaterHarm = watchPersonalWork(clone, remote);
    server = await Server.start(clone);
    const shown = await server.comments();
    // What was acknowledged must go out by itself, before any new write sets off a round.
    await waitFor('the next start to send what is left', () => server.findUnsent());
    const later = await server.comment('Written after the restart');
    await waitFor('a new comment to be sent', () => server.findUnsent());
    const { comments } = await commentsOfNewcomer(team);
    for (const repository of [clone, remote]) git(repository, 'fsck', '--strict', '--no-dangling');
    events.push(
      ...authors.flatMap(({ acknowledged }) => acknowledged.map(() => 'writes acknowledged before a kill')),
    );
    return [
      ...authors.flatMap((author) => author.findFaults(shown)).map((fault) => `after the restart, ${fault}`),
      ...authors.flatMap((author) => author.findFaults(comments)).map((fault) => `on the remote, ${fault}`),
      ...findWriteFaults([later], comments),
      ...findRemoteFaults(remote, pushedByPeople),
      ...findLaterHarm(),
      ...gitLines(clone, '--no-optional-locks', 'status', '--porcelain', '--', '.margo').map(
        (line) => `git status shows "${line}"`,
      ),
    ];
  } finally {
    await server.kill();
    rmSync(team.root, { recursive: true, force: true, maxRetries: 10 });
  }
}

/** The seed chooses the phase, the kind of clone, and how far into the phase margo is killed. */
export function killTrial(seed: number): Promise<Outcome> {
  return outcomeOf(seed, (events) => trial(seed, events));
}
