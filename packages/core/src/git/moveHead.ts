import { readFileSync, rmSync, statSync } from 'node:fs';
import { hasCode } from '../MargoError.ts';
import { OPERATION_MARKERS, type Repository } from './Repository.ts';
import { GitError } from './runGit.ts';

export interface HeadMove {
  branch: string;
  from: string;
  to: string;
  /** Whether files follow too. If not, they must already be as `to` has them. */
  checkOut: boolean;
  reflog: string;
}

const BUSY = 75;

// index.lock is held from the first check to the last write: a person's commit between the move of HEAD
// and that of the index would undo margo's. A shell holds it, not this process, so that killing margo
// leaves no lock behind.
const SCRIPT = `
  dir=$1 ref=$2 from=$3 to=$4 mode=$5 reflog=$6 prefix=$7
  trap '' HUP INT TERM PIPE
  set -C
  echo "margo $$" 2>/dev/null >"$dir/index.lock" || return ${BUSY}
  trap 'rm -f "$dir/index.lock" "$dir/index.margo.lock" "$dir/index.margo"' EXIT
  for marker in ${Object.keys(OPERATION_MARKERS).join(' ')}; do
    [ ! -e "$dir/$marker" ] || return ${BUSY}
  done
  [ "$(git rev-parse HEAD --symbolic-full-name HEAD)" = "$from\n$ref" ] || return ${BUSY}
  export GIT_INDEX_FILE="$dir/index.margo"
  switch() {
    cp -p "$dir/index" "$GIT_INDEX_FILE" || return
    [ "$mode" = -i ] || git update-index -q --refresh >/dev/null
    git read-tree -m "$mode" "$1" "$2" || return
    [ "$mode" = -u ] || git add --refresh -- "$prefix" >/dev/null 2>&1
    mv -f "$GIT_INDEX_FILE" "$dir/index"
  }
  switch "$from" "$to" || return 1
  git update-ref -m "$reflog" HEAD "$to" "$from" || { switch "$to" "$from"; return 1; }
`;

/**
 * Moves the checked-out branch and its index as one step, keeping whatever else is staged. False if the
 * clone is busy or has moved on. Throws if that would overwrite a change.
 */
export async function moveHead(
  repo: Repository,
  { branch, from, to, checkOut, reflog }: HeadMove,
): Promise<boolean> {
  const args = [repo.gitDir, `refs/heads/${branch}`, from, to, checkOut ? '-u' : '-i', reflog, repo.prefix];
  const result = await repo.runScript(SCRIPT, args);
  if (result.code === BUSY) return false;
  if (result.code !== 0) throw new GitError('read-tree', result);
  return true;
}

const SURELY_ABANDONED_MS = 10 * 60_000;
const MAYBE_ABANDONED_MS = 2000;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return !hasCode(error, 'ESRCH');
  }
}

/** Whether index.lock is held. One of margo's own that a power cut left behind is removed; git's never is. */
export function isIndexLocked(repo: Repository): boolean {
  const lock = `${repo.indexFile}.lock`;
  const stats = statSync(lock, { throwIfNoEntry: false });
  if (!stats) return false;
  try {
    const pid = stats.size < 32 && /^margo (\d+)/.exec(readFileSync(lock, 'utf8'))?.[1];
    if (!pid) return true;
    // The shell's process ids on Windows are not the system's.
    const ownerIsGone = process.platform !== 'win32' && !isRunning(Number(pid));
    if (Date.now() - stats.mtimeMs < (ownerIsGone ? MAYBE_ABANDONED_MS : SURELY_ABANDONED_MS)) return true;
    for (const file of [`${repo.indexFile}.margo.lock`, lock]) rmSync(file, { force: true });
    return false;
  } catch (error) {
    return !hasCode(error, 'ENOENT');
  }
}
