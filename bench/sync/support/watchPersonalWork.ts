import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { gitLines } from './team.ts';

/** People here never start a subject with margo's prefix. */
function commitsOfPeople(repository: string, range: string): string[] {
  return gitLines(repository, 'rev-list', '--invert-grep', '--grep=^margo:', range);
}

/** One call to git, since this runs around every step. The app's files all lie at the top. */
function lookAt(clone: string): { head: string; uncommitted: string[]; files: string[][] } {
  const options = ['--porcelain=v2', '--branch', '--no-ahead-behind', '--show-stash'];
  const lines = gitLines(clone, '--no-optional-locks', 'status', ...options, '--', '.', ':!.margo');
  return {
    head: lines[0]?.replace('# branch.oid ', '') ?? '',
    uncommitted: lines.filter((line) => !line.startsWith('# branch.')),
    files: readdirSync(clone)
      .filter((name) => name !== '.git' && name !== '.margo')
      .map((name) => [name, readFileSync(join(clone, name), 'utf8')]),
  };
}

/** Notes what is a person's in a clone. The result, called after margo has run, says what margo did to it. */
export function watchPersonalWork(clone: string, remote: string): () => string[] {
  const before = lookAt(clone);
  return () => {
    const after = lookAt(clone);
    if (!isDeepStrictEqual(after.uncommitted, before.uncommitted)) {
      return [`margo turned the uncommitted work [${before.uncommitted}] into [${after.uncommitted}]`];
    }
    const dropped = after.head === before.head ? [] : commitsOfPeople(clone, `${after.head}..${before.head}`);
    if (dropped.length > 0) return [`margo took ${dropped.join(', ')} off the branch`];
    if (isDeepStrictEqual(after.files, before.files)) return [];
    if (before.uncommitted.length > 0) return ['margo changed app files beside uncommitted work'];
    const shared = commitsOfPeople(remote, 'main');
    const hasFollowed = commitsOfPeople(clone, after.head).every((commit) => shared.includes(commit));
    return hasFollowed ? [] : ['margo changed app files in a clone with unpushed work'];
  };
}
