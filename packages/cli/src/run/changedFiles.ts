import { lstatSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Repository, shortHash, treeStatus } from '@margo/core';

/** A larger file is told by its size and time. */
const MAX_HASHED_BYTES = 5_000_000;

function fingerprint(path: string): string {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return 'absent';
  return stats.isFile() && stats.size < MAX_HASHED_BYTES
    ? shortHash(readFileSync(path), 16)
    : `${stats.size} ${stats.mtimeMs}`;
}

/** Notes how a working tree stands, and returns the way to ask what has changed since, comments aside. It changes nothing. */
export async function trackChanges(repo: Repository): Promise<() => Promise<string[]>> {
  const unclean = async (): Promise<string[]> => (await treeStatus(repo)).map(({ path }) => path);
  const head = (await repo.run(['rev-parse', '-q', '--verify', 'HEAD'])).stdout.toString().trim();
  const before = new Map((await unclean()).map((path) => [path, fingerprint(join(repo.root, path))]));

  return async () => {
    // Commits that a remote has are the team's, and came in by a sync.
    const range = ['HEAD', '--not', ...(head ? [head] : []), '--remotes', '--glob=refs/margo/*', '--'];
    const log = await repo.run([
      'log',
      '--format=',
      '--name-only',
      '--no-renames',
      '--no-show-signature',
      '-z',
      ...range,
    ]);
    const committed = log.stdout.toString().split('\0').filter(Boolean);
    return [...new Set([...before.keys(), ...(await unclean()), ...committed])]
      .filter((path) => repo.nameOf(path) === null && before.get(path) !== fingerprint(join(repo.root, path)))
      .sort();
  };
}
