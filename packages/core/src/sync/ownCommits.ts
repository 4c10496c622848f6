import { buildCommit } from '../git/buildCommit.ts';
import { commitsBetween } from '../git/history.ts';
import type { Person } from '../shared/api.ts';
import type { Clone } from './Clone.ts';
import { holdOnlyCommentData } from './commentData.ts';
import { commitMessage } from './commitMessage.ts';
import type { FileChange } from './outgoing.ts';
import type { Situation } from './situation.ts';

/** Builds a commit of comment data and records it as margo's, before any ref can point at it. */
export async function makeOwnCommit(
  clone: Clone,
  { policy, settings }: Situation,
  author: Person,
  parent: string | null,
  changes: FileChange[],
): Promise<string> {
  const commit = await buildCommit(clone.repo, {
    parent,
    files: new Map(changes.map(({ name, after }) => [name, after])),
    message: commitMessage(policy.commitPrefix, changes, author),
    author,
    sign: settings.isOn('commit.gpgsign'),
  });
  await clone.ownCommits.append([commit]);
  clone.lastCommit = { id: commit, parent, changes };
  return commit;
}

/** Whether margo made, in this clone, every commit that `to` has and `from` lacks. */
export async function onlyOwnCommitsBetween(
  { repo, ownCommits }: Clone,
  from: string | null,
  to: string,
): Promise<boolean> {
  const commits = await commitsBetween(repo, from, to);
  if (commits.length === 0) return true;
  const own = new Set(ownCommits.read());
  return commits.every((commit) => own.has(commit)) && holdOnlyCommentData(repo, commits);
}
