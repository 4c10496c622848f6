import { changesBetween } from '../git/history.ts';
import { readNames } from '../git/objects.ts';
import type { Repository } from '../git/Repository.ts';
import { combine } from '../store/incoming.ts';
import { isReadable, sameData, withSaved } from '../store/mergeData.ts';
import { pacer } from '../store/pacer.ts';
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

// The outbox hands out the same bytes for as long as an entry stays, so each is parsed once and not every round.
const readability = new WeakMap<Buffer, boolean>();

function isFitToSend(name: string, local: Buffer, entry: Entry | undefined): boolean {
  const content = entry?.content.equals(local) ? entry.content : local;
  const isFit = readability.get(content) ?? isReadable(name, content);
  readability.set(content, isFit);
  return isFit;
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
  const [atTip, atUpstream] = await Promise.all([
    readNames(repo, tip, names),
    readNames(repo, upstreamTip, names),
  ]);

  const outgoing: Outgoing = { changes: [], areCommitted: true, delivered: [], stuck: [] };
  const pace = pacer();
  for (const name of names) {
    await pace();
    const [ours, theirs] = [atTip.get(name) ?? null, atUpstream.get(name) ?? null];
    const entry = saved.get(name);
    const local = entry ? (withSaved(name, ours, entry.content) ?? entry.content) : ours;
    // What a person's own commit deleted or broke goes out with their push, not with margo's.
    if (!local || !isFitToSend(name, local, entry)) continue;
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
