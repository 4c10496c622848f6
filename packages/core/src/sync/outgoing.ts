import { changesBetween } from '../git/history.ts';
import { readBlobs } from '../git/objects.ts';
import type { Repository } from '../git/Repository.ts';
import { combine } from '../store/incoming.ts';
import { isReadable, sameData, withSaved } from '../store/mergeData.ts';
import { ownDataName } from './commentData.ts';
import type { Entry } from './Outbox.ts';
import type { Received } from './receive.ts';

export interface FileChange {
  name: string;
  before: Buffer | null;
  after: Buffer;
}

export interface Outgoing {
  /** What the upstream must get in order to hold all of this clone's comment data. */
  changes: FileChange[];
  /** Whether the local tip has every one of them just so. */
  areCommitted: boolean;
  /** The entries that the upstream holds already. */
  delivered: Entry[];
  /** Files that both sides changed and that one has made unreadable. */
  stuck: string[];
}

export async function findOutgoing(
  repo: Repository,
  tips: { tip: string | null; upstreamTip: string | null },
  received: Received,
  entries: Entry[],
): Promise<Outgoing> {
  const { tip, upstreamTip } = tips;
  const saved = new Map(entries.map((entry) => [entry.name, entry]));
  const committed = tip ? await changesBetween(repo, received.base, tip) : [];
  const committedNames = committed.flatMap(
    ({ path, isPlainFile }) => (isPlainFile && ownDataName(repo, path)) || [],
  );
  const names = [...new Set([...committedNames, ...saved.keys()])];
  const blobs = await readBlobs(
    repo,
    names.flatMap((name) => [tip, upstreamTip].map((commit) => commit && `${commit}:${repo.pathOf(name)}`)),
  );

  const outgoing: Outgoing = { changes: [], areCommitted: true, delivered: [], stuck: [] };
  for (const [index, name] of names.entries()) {
    const [ours = null, theirs = null] = blobs.slice(index * 2, index * 2 + 2);
    const entry = saved.get(name);
    const local = entry ? (withSaved(name, ours, entry.content) ?? entry.content) : ours;
    // What a person's own commit deleted or broke goes out with their push, not with margo's.
    if (!local || !isReadable(name, local)) continue;
    const merged = combine(name, local, received.incoming.get(name) ?? { base: theirs, theirs });
    if (merged === 'unreadable') {
      outgoing.stuck.push(name);
    } else if (merged && !sameData(name, merged, theirs)) {
      outgoing.changes.push({ name, before: theirs, after: merged });
      outgoing.areCommitted &&= sameData(name, merged, ours);
    } else if (entry) {
      outgoing.delivered.push(entry);
    }
  }
  return outgoing;
}
