import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG_FILE } from '../config/loadConfig.ts';
import { isMessageBeingEdited } from '../git/commitEditor.ts';
import { type Change, changesBetween, commitsBetween, isAncestor, mergeBase } from '../git/history.ts';
import { moveHead } from '../git/moveHead.ts';
import type { Repository } from '../git/Repository.ts';
import { GitError } from '../git/runGit.ts';
import { treeStatus } from '../git/status.ts';
import { upstreamOf } from '../git/upstream.ts';
import type { Clone } from './Clone.ts';
import { anyDataName, holdOnlyCommentData, isCommentData, ownDataName } from './commentData.ts';
import { type Lane, readLane, type Situation } from './situation.ts';
import { isSuperseded } from './superseded.ts';

/** How far a clone may be moved to its upstream's tip. */
export type Followability = 'no' | 'comments-only' | 'clean' | 'on-request';

/** Git overwrites an ignored file, such as `.env`, without a word when the upstream starts to track its path. */
function wouldOverwriteUntracked(repo: Repository, changes: Change[]): boolean {
  const removed = new Set(changes.filter(({ after }) => !after).map(({ path }) => path));
  const isInTheWay = (path: string): boolean => {
    const parts = path.split('/');
    for (let depth = 1; depth <= parts.length; depth++) {
      const partial = parts.slice(0, depth).join('/');
      const stats = lstatSync(join(repo.root, partial), { throwIfNoEntry: false });
      if (!stats || removed.has(partial)) return false;
      if (!stats.isDirectory()) return true;
    }
    return true;
  };
  return changes.some(({ path, before }) => !before && isInTheWay(path));
}

/** A branch that once had these commits was moved back on purpose. */
async function wasMovedBack(
  repo: Repository,
  branch: string,
  tip: string,
  upstreamTip: string,
): Promise<boolean> {
  const reflog = await repo.run([
    'rev-list',
    '--walk-reflogs',
    '--max-count=50',
    `refs/heads/${branch}`,
    '--',
  ]);
  const visited = new Set(reflog.stdout.toString().split('\n'));
  return (await commitsBetween(repo, tip, upstreamTip)).some((commit) => visited.has(commit));
}

export async function checkFollow(clone: Clone, lane: Lane, dedicated: Lane | null): Promise<Followability> {
  const { repo, outbox } = clone;
  const { branch, tip, upstreamTip } = lane;
  if (!tip || !upstreamTip || tip === upstreamTip) return 'no';
  const base = await mergeBase(repo, tip, upstreamTip);
  if (!base) return 'no';
  const changes = await changesBetween(repo, tip, upstreamTip);
  // A new config may be the very cure for comments that cannot go out, and the outbox still has them.
  const hasNewConfig = changes.some(({ path }) => path === repo.pathOf(CONFIG_FILE));
  const holder = dedicated?.tip ?? upstreamTip;
  if (!(await isSuperseded(clone, { base, tip, upstreamTip }, holder, hasNewConfig ? outbox.of(branch) : [])))
    return 'no';

  // Under the policy `dedicated`, the comment files are only a mirror.
  if (
    wouldOverwriteUntracked(
      repo,
      changes.filter(({ path }) => !(dedicated && ownDataName(repo, path))),
    )
  )
    return 'no';
  if (changes.every((change) => isCommentData(repo, change))) return 'comments-only';
  const work = (await treeStatus(repo)).filter(({ path }) => !anyDataName(repo, path));
  if (work.some(({ code }) => code !== '??')) return 'no';
  return work.length > 0 || (await wasMovedBack(repo, branch, tip, upstreamTip)) ? 'on-request' : 'clean';
}

async function follow(
  clone: Clone,
  lane: Lane,
  dedicated: Lane | null,
  allowed: Followability[],
): Promise<boolean> {
  const { branch, tip, upstreamTip } = lane;
  if (!tip || !upstreamTip || allowed.length === 0 || isMessageBeingEdited(clone.repo)) return false;
  if (!allowed.includes(await checkFollow(clone, lane, dedicated))) return false;
  const move = { branch, from: tip, to: upstreamTip, checkOut: true, reflog: 'margo: follow the upstream' };
  try {
    return await clone.writeLock.run(() => moveHead(clone.repo, move));
  } catch (error) {
    // A file changed after the check, so git refused and touched nothing. A later round tries again.
    if (error instanceof GitError) return false;
    throw error;
  }
}

/** Moves `origin/*` only where that cannot let a `--force-with-lease` erase code that the user has not seen. */
export async function advanceTrackingRef(
  repo: Repository,
  { tip, upstream, upstreamTip, trackingTip }: Lane,
): Promise<void> {
  if (!upstream?.trackingRef || !upstreamTip || !trackingTip || trackingTip === upstreamTip) return;
  if (!(await isAncestor(repo, trackingTip, upstreamTip))) return;
  const isSeen = tip && (await isAncestor(repo, upstreamTip, tip));
  if (isSeen || (await holdOnlyCommentData(repo, await commitsBetween(repo, trackingTip, upstreamTip)))) {
    await repo.run(['update-ref', '-m', 'margo: comments', upstream.trackingRef, upstreamTip, trackingTip]);
  }
}

function allowedBy({ policy, configProblem, dedicated }: Situation): Followability[] {
  if (!policy.pullBeforePush || configProblem) return [];
  if (policy.pullCode) return ['comments-only', 'clean'];
  return dedicated ? [] : ['comments-only'];
}

/** Moves the branch that is checked out to its upstream's tip, in the `allowed` cases. True if it is there. */
export function followUpstream(
  clone: Clone,
  situation: Situation,
  allowed = allowedBy(situation),
): Promise<boolean> {
  const { repo } = clone;
  return clone.commitLock.run(async () => {
    const { branch, operation } = await repo.position();
    if (branch === null || operation) return false;
    const lane = await readLane(repo, branch, upstreamOf(situation.settings, branch));
    const tip = (await follow(clone, lane, situation.dedicated, allowed)) ? lane.upstreamTip : lane.tip;
    await advanceTrackingRef(repo, { ...lane, tip });
    return tip === lane.upstreamTip;
  });
}
