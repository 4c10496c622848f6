import { type Change, changesOfEach } from '../git/history.ts';
import type { Repository } from '../git/Repository.ts';
import { kindOf } from '../store/dataPaths.ts';

/** The name of a path that is this app's comment data. */
export function ownDataName(repo: Repository, path: string): string | null {
  const name = repo.nameOf(path);
  return name && kindOf(name) ? name : null;
}

/** The same for the comment data of any app in the repository. */
export function anyDataName(repo: Repository, path: string): string | null {
  const name = /(?:^|\/)\.margo\/(.+)$/.exec(path)?.[1];
  return ownDataName(repo, path) ?? (name && kindOf(name) ? name : null);
}

export function isCommentData(repo: Repository, { path, isPlainFile }: Change): boolean {
  return isPlainFile && anyDataName(repo, path) !== null;
}

/** Merges and empty commits do not count: a person made them. */
export async function holdOnlyCommentData(repo: Repository, commits: string[]): Promise<boolean> {
  const changesByCommit = await changesOfEach(repo, commits);
  return changesByCommit.every(
    (changes) => changes.length > 0 && changes.every((change) => isCommentData(repo, change)),
  );
}
