import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { type Change, changesBetween, commitsBetween, isAncestor, mergeBase } from '../git/history.ts';
import { moveHead } from '../git/moveHead.ts';
import { readBlobs } from '../git/objects.ts';
import type { Repository } from '../git/Repository.ts';
import { GitError } from '../git/runGit.ts';
import { treeStatus } from '../git/status.ts';
import { mergeData } from '../store/mergeData.ts';
import type { Clone } from './Clone.ts';
import { anyDataName, holdOnlyCommentData, isCommentData } from './commentData.ts';
import { isMessageBeingEdited } from './commit.ts';
import { onlyOwnCommitsBetween } from './ownCommits.ts';
import type { Lane } from './situation.ts';

/** How far a clone may be moved to its upstream's tip. */
export type Followability = 'no' | 'comments-only' | 'clean' | 'on-request';

/** Whether `holder` has all the comment data, of any app, that the local commits added since `base`. */
async function isAllPublished(repo: Repository, base: string, tip: string, holder: string): Promise<boolean> {
  const changes = await changesBetween(repo, base, tip);
  const blobs = await readBlobs(
    repo,
    changes.flatMap(({ path, before, after }) => [before, after, `${holder}:${path}`]),
  );
  return changes.every(({ path }, index) => {
    const [before = null, ours, theirs] = blobs.slice(index * 3, index * 3 + 3);
    return ours && theirs && mergeData(anyDataName(repo, path) ?? '', before, theirs, ours) === theirs;
  });
}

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

export async function checkFollow(clone: Clone, { branch, tip, upstreamTip }: Lane): Promise<Followability> {
  const { repo } = clone;
  if (!tip || !upstreamTip || tip === upstreamTip) return 'no';
  const base = await mergeBase(repo, tip, upstreamTip);
  if (!base || !(await onlyOwnCommitsBetween(clone, upstreamTip, tip))) return 'no';
  if (!(await isAllPublished(repo, base, tip, upstreamTip))) return 'no';

  const changes = await changesBetween(repo, tip, upstreamTip);
  if (wouldOverwriteUntracked(repo, changes)) return 'no';
  if (changes.every((change) => isCommentData(repo, change))) return 'comments-only';
  const work = (await treeStatus(repo)).filter(({ path }) => !anyDataName(repo, path));
  if (work.some(({ code }) => code !== '??')) return 'no';
  return work.length > 0 || (await wasMovedBack(repo, branch, tip, upstreamTip)) ? 'on-request' : 'clean';
}

/** Moves the clone to its upstream's tip if it is one of the `allowed` cases. True if it moved. */
export async function follow(clone: Clone, lane: Lane, allowed: Followability[]): Promise<boolean> {
  const { branch, tip, upstreamTip } = lane;
  if (!tip || !upstreamTip || isMessageBeingEdited(clone.repo)) return false;
  if (!allowed.includes(await checkFollow(clone, lane))) return false;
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
