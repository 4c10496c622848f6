import { resolveAll } from '../git/objects.ts';
import type { Repository } from '../git/Repository.ts';
import { treeStatus } from '../git/status.ts';
import type { GitState } from '../shared/api.ts';
import type { Clone } from './Clone.ts';
import { isCodeEdited } from './codeState.ts';
import { ownDataName } from './commentData.ts';
import { checkFollow } from './follow.ts';
import type { Entry } from './Outbox.ts';
import { obstacleToSending, standingObstacle } from './obstacles.ts';
import { findOutgoing } from './outgoing.ts';
import { mustWaitForPull } from './publish.ts';
import type { Received } from './receive.ts';
import type { Situation } from './situation.ts';
import { describeSync, type Obstacle, type SyncFacts } from './syncStatus.ts';

export interface Inspection {
  situation: Situation;
  received: Received;
  /** Whether the checked-out branch's upstream has code that this clone lacks. */
  hasNewCode: boolean;
  /** What went wrong the last time that margo tried. */
  failure: Obstacle | null;
  /** The names of the comments that hold rival edits. */
  conflicted: string[];
  /** The names of the files that cannot be read, which are problems rather than changes to send. */
  unreadable: string[];
}

async function findDefaultBranch(repo: Repository, { settings, lane }: Situation): Promise<string | null> {
  const remote = lane?.upstream?.remote ?? settings.remotes()[0];
  const prefix = remote ? `refs/remotes/${remote}/` : 'refs/heads/';
  const named = remote && (await repo.run(['symbolic-ref', '-q', `${prefix}HEAD`])).stdout.toString().trim();
  if (named) return named.slice(prefix.length);
  const usual = [settings.get('init.defaultbranch') ?? 'main', 'main', 'master'];
  const tips = await resolveAll(
    repo,
    usual.map((branch) => prefix + branch),
  );
  return usual.find((_branch, index) => tips[index]) ?? null;
}

async function countApart(repo: Repository, { lane }: Situation): Promise<{ ahead: number; behind: number }> {
  if (!lane?.tip || !lane.upstreamTip || lane.tip === lane.upstreamTip) return { ahead: 0, behind: 0 };
  const counts = await repo.text([
    'rev-list',
    '--left-right',
    '--count',
    `${lane.tip}...${lane.upstreamTip}`,
    '--',
  ]);
  const [ahead = 0, behind = 0] = counts.split('\t').map(Number);
  return { ahead, behind };
}

function countByBranch(entries: Entry[]): SyncFacts['elsewhere'] {
  const counts = new Map<string | null, number>();
  for (const { branch } of entries) counts.set(branch, (counts.get(branch) ?? 0) + 1);
  return [...counts].map(([branch, pending]) => ({ branch, pending }));
}

async function findObstacle(
  clone: Clone,
  { situation, failure }: Inspection,
  hasUnsent: boolean,
): Promise<Obstacle | null> {
  const standing = standingObstacle(situation);
  if (standing) return standing;
  // A refusal no longer matters once the user has pushed the comments some other way.
  if (!hasUnsent) return failure?.reason === 'protected' || failure?.reason === 'refused' ? null : failure;
  const { lane } = situation;
  const obstacle = (await obstacleToSending(clone.repo, situation)) ?? failure;
  if (obstacle || !lane?.upstreamTip) return obstacle;
  return (await mustWaitForPull(clone, situation, lane.tip, lane.upstreamTip)) ? { reason: 'behind' } : null;
}

/** Tells how things stand, from what is on this machine. It changes nothing. */
export async function inspect(clone: Clone, inspection: Inspection): Promise<GitState> {
  const { repo, outbox } = clone;
  const { situation, received, hasNewCode } = inspection;
  const { branch, head, lane, dedicated, operation } = situation;
  const home = dedicated ?? { branch, tip: head, upstreamTip: lane?.upstreamTip ?? null };
  const entries = outbox.all();
  const own = entries.filter((entry) => entry.branch === home.branch);
  const [status, defaultBranch, apart, outgoing] = await Promise.all([
    treeStatus(repo),
    findDefaultBranch(repo, situation),
    countApart(repo, situation),
    home.upstreamTip || dedicated ? findOutgoing(repo, home, received, own) : null,
  ]);
  const stuck = outgoing?.stuck ?? [];
  const edited = (dedicated ? [] : status).flatMap(
    ({ path, code }) => (!code.includes('D') && ownDataName(repo, path)) || [],
  );
  const accountedFor = new Set([...entries.map(({ name }) => name), ...inspection.unreadable]);
  const directEdits = new Set(edited.filter((name) => !accountedFor.has(name)));
  const unsent = [...(outgoing?.changes ?? own).map(({ name }) => name), ...stuck, ...directEdits];
  const staged = new Set(
    status.filter(({ code }) => code.endsWith(' ')).map(({ path }) => repo.nameOf(path)),
  );
  const isAllStaged = unsent.length > 0 && unsent.every((name) => staged.has(name) && directEdits.has(name));
  const canUpdate = hasNewCode && lane && !operation && (await checkFollow(clone, lane, dedicated)) !== 'no';
  return {
    branch,
    defaultBranch,
    commit: head,
    dirty: isCodeEdited(repo, status),
    ...apart,
    ...(hasNewCode && { newerVersion: { canUpdate: Boolean(canUpdate) } }),
    sync: describeSync({
      obstacle:
        (await findObstacle(clone, inspection, unsent.length > 0)) ??
        (isAllStaged ? { reason: 'staged' } : null),
      unsent: [...new Set(unsent)],
      conflicted: [...inspection.conflicted, ...stuck],
      elsewhere: countByBranch(entries.filter((entry) => entry.branch !== home.branch)),
    }),
  };
}
