import { changesBetween, deletionsBetween, mergeBase } from '../git/history.ts';
import { readBlobs } from '../git/objects.ts';
import type { Repository } from '../git/Repository.ts';
import { kindOf } from '../store/dataPaths.ts';
import type { Incoming } from '../store/incoming.ts';
import { isCommentData, ownDataName } from './commentData.ts';

/** What the upstream has that a local commit lacks. It is read from git's objects; no file is touched. */
export interface Received {
  base: string | null;
  incoming: Map<string, Incoming>;
  hasNewCode: boolean;
}

function nothingReceived(base: string | null): Received {
  return { base, incoming: new Map(), hasNewCode: false };
}

async function receiveSince(repo: Repository, base: string | null, upstreamTip: string): Promise<Received> {
  if (base === upstreamTip) return nothingReceived(base);
  const [changes, deletions] = await Promise.all([
    changesBetween(repo, base, upstreamTip),
    deletionsBetween(repo, base, upstreamTip),
  ]);
  // A file that came and went upstream is in no diff, yet this clone may hold a copy that must stay deleted.
  const blobs = new Map<string, [string | null, string | null]>();
  for (const [name, last] of deletions) if (kindOf(name)) blobs.set(name, [last, null]);
  for (const { path, before, after, isPlainFile } of changes) {
    const name = isPlainFile && ownDataName(repo, path);
    if (name && (after || !blobs.has(name))) blobs.set(name, [before, after]);
  }
  const contents = await readBlobs(repo, [...blobs.values()].flat());
  const incoming = [...blobs.keys()].map((name, index): [string, Incoming] => [
    name,
    { base: contents[index * 2] ?? null, theirs: contents[index * 2 + 1] ?? null },
  ]);
  return {
    base,
    incoming: new Map(incoming),
    hasNewCode: changes.some((change) => !isCommentData(repo, change)),
  };
}

export async function receive(
  repo: Repository,
  tip: string | null,
  upstreamTip: string | null,
): Promise<Received> {
  if (!upstreamTip) return nothingReceived(null);
  return receiveSince(repo, tip && (await mergeBase(repo, tip, upstreamTip)), upstreamTip);
}
