import type { Repository } from './Repository.ts';

export interface FileStatus {
  /** An ignored folder is listed once, with a closing slash. */
  path: string;
  /** The two columns of `git status --short`: the index, then the working tree. */
  code: string;
}

async function readStatus(repo: Repository, args: string[]): Promise<FileStatus[]> {
  const output = await repo.bytes(['status', '--porcelain', '-z', '--no-renames', ...args]);
  const records = output.toString().split('\0').filter(Boolean);
  return records.map((record) => ({ path: record.slice(3), code: record.slice(0, 2) }));
}

/** Everything in the margo folder that is changed, untracked or ignored. */
export function margoFolderStatus(repo: Repository): Promise<FileStatus[]> {
  return readStatus(repo, ['--untracked-files=all', '--ignored=matching', '--', repo.prefix]);
}

export function treeStatus(repo: Repository): Promise<FileStatus[]> {
  return readStatus(repo, ['--untracked-files=all']);
}

export function isUnmerged({ code }: FileStatus): boolean {
  return code.includes('U') || code === 'AA' || code === 'DD';
}
