import { resolveAll } from '../git/objects.ts';
import type { Repository } from '../git/Repository.ts';
import { type FileStatus, treeStatus } from '../git/status.ts';
import type { GitState } from '../shared/api.ts';
import { anyDataName } from './commentData.ts';

export type CodeState = Pick<GitState, 'commit' | 'dirty'>;

export function isCodeEdited(repo: Repository, status: FileStatus[]): boolean {
  return status.some(({ path }) => !anyDataName(repo, path));
}

/** Which code is checked out. Unlike a whole report, it reads no comment. */
export async function readCodeState(repo: Repository): Promise<CodeState> {
  const [[commit = null], status] = await Promise.all([resolveAll(repo, ['HEAD']), treeStatus(repo)]);
  return { commit, dirty: isCodeEdited(repo, status) };
}
