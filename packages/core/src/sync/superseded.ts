import { changesBetween, deletionsBetween } from '../git/history.ts';
import { readBlobs } from '../git/objects.ts';
import { holds } from '../store/incoming.ts';
import { mergeData } from '../store/mergeData.ts';
import type { Clone } from './Clone.ts';
import { anyDataName } from './commentData.ts';
import type { Entry } from './Outbox.ts';
import { onlyOwnCommitsBetween } from './ownCommits.ts';

/**
 * Whether a branch can move to its upstream's tip and lose nothing: margo made every commit that it would
 * leave behind, and their comment data, of any app, is in the commit `holder` or in `entries`.
 */
export async function isSuperseded(
  clone: Clone,
  { base, tip, upstreamTip }: { base: string | null; tip: string; upstreamTip: string },
  holder: string,
  entries: Entry[] = [],
): Promise<boolean> {
  const { repo } = clone;
  if (base === tip) return true;
  if (!(await onlyOwnCommitsBetween(clone, upstreamTip, tip))) return false;
  const [changes, deletions] = await Promise.all([
    changesBetween(repo, base, tip),
    deletionsBetween(repo, base, upstreamTip),
  ]);
  const blobs = await readBlobs(
    repo,
    changes.flatMap(({ path, before, after }) => [
      before,
      after,
      `${holder}:${path}`,
      deletions.get(repo.nameOf(path) ?? '') ?? null,
    ]),
  );
  return changes.every(({ path }, index) => {
    const [before = null, ours, theirs, deleted] = blobs.slice(index * 4, index * 4 + 4);
    const name = anyDataName(repo, path);
    if (!name || !ours) return false;
    if (theirs && mergeData(name, before, theirs, ours) === theirs) return true;
    const saved = entries.find((entry) => repo.pathOf(entry.name) === path)?.content;
    return [deleted, saved].some((content) => content && holds(name, content, ours));
  });
}
