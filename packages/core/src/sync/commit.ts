import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isIndexLocked, moveHead } from '../git/moveHead.ts';
import type { Repository } from '../git/Repository.ts';
import type { Clone } from './Clone.ts';
import { collect } from './collect.ts';
import { makeOwnCommit } from './ownCommits.ts';
import type { Situation } from './situation.ts';

const LONGEST_MESSAGE_EDIT_MS = 10 * 60_000;

/**
 * A plain `git commit` holds no lock while its editor is open, and fails if HEAD has moved when it closes.
 * Its template is newer than the last move of HEAD until then.
 */
export function isMessageBeingEdited({ gitDir }: Repository): boolean {
  const changedAt = (file: string): number =>
    statSync(join(gitDir, file), { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const openedAt = changedAt('COMMIT_EDITMSG');
  if (openedAt <= changedAt('logs/HEAD') || Date.now() - openedAt > LONGEST_MESSAGE_EDIT_MS) return false;
  return changedAt('logs/HEAD') > 0 && /^[#;] /m.test(readFileSync(join(gitDir, 'COMMIT_EDITMSG'), 'utf8'));
}

/** Commits the comment data of the branch that is checked out. True if there is more to do shortly. */
export async function commitOnBranch(clone: Clone, situation: Situation, settleMs: number): Promise<boolean> {
  const { lane, operation, me } = situation;
  if (!lane?.tip || operation || !me) return false;
  if (isIndexLocked(clone.repo)) return true;

  const { branch, tip, upstreamTip } = lane;
  const { changes, unsettled } = await collect(clone, { branch, tip, upstreamTip, settleMs });
  if (changes.length === 0) return unsettled;
  if (isMessageBeingEdited(clone.repo)) return true;
  const commit = await makeOwnCommit(clone, situation, me, tip, changes);
  const moved = await moveHead(clone.repo, {
    branch,
    from: tip,
    to: commit,
    checkOut: false,
    reflog: 'margo: save comments',
  });
  return unsettled || !moved;
}
