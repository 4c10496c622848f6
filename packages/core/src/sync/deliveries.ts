import { changesBetween, deletionsBetween, isAncestor, mergeBase } from '../git/history.ts';
import { readBlobs } from '../git/objects.ts';
import { isOversized } from '../store/dataSize.ts';
import { holds } from '../store/incoming.ts';
import { addToOutbox } from './adopt.ts';
import type { Clone } from './Clone.ts';
import type { Entry } from './Outbox.ts';

function isRecord(line: string): boolean {
  return /^[0-9a-f]{40,} \S+$/.test(line);
}

/** Notes that `upstreamTip` holds these files, and only then lets go of their entries. */
export async function recordDelivery(
  clone: Clone,
  branch: string,
  upstreamTip: string,
  files: { name: string }[],
  entries: Entry[],
): Promise<void> {
  if (files.length === 0) return;
  const names = new Set(files.map(({ name }) => name));
  await clone.deliveries(branch).append([...names].map((name) => `${upstreamTip} ${name}`));
  await clone.writeLock.run(async () => {
    for (const entry of entries) if (names.has(entry.name)) await clone.outbox.remove(entry);
  });
}

/** Puts back in the outbox what this clone delivered and a force-push has since dropped. */
export async function rescueDropped(
  clone: Clone,
  branch: string,
  previousTip: string | null,
  upstreamTip: string,
): Promise<void> {
  const { repo } = clone;
  const journal = clone.deliveries(branch);
  const lines = journal.read();
  const [deliveredIn] = lines.findLast(isRecord)?.split(' ') ?? [];
  if (!deliveredIn || (await isAncestor(repo, deliveredIn, upstreamTip))) return;

  // The last tip before the rewrite also shows what was deleted on purpose after the delivery.
  const dropped =
    previousTip && (await isAncestor(repo, deliveredIn, previousTip)) ? previousTip : deliveredIn;
  if ((await repo.run(['cat-file', '-e', dropped])).code === 0) {
    const base = await mergeBase(repo, dropped, upstreamTip);
    const deletions = await deletionsBetween(repo, base, upstreamTip);
    const delivered = new Set(lines.filter(isRecord).map((line) => line.split(' ')[1]));
    for (const { path, after } of await changesBetween(repo, base, dropped)) {
      const name = repo.nameOf(path);
      if (!name || !delivered.has(name)) continue;
      const [content, now, deleted] = await readBlobs(repo, [
        after,
        `${upstreamTip}:${path}`,
        deletions.get(name) ?? null,
      ]);
      const survivor = now ?? deleted;
      if (!content || isOversized(content) || (survivor && holds(name, survivor, content))) continue;
      await clone.writeLock.run(() => addToOutbox(clone, branch, name, content));
    }
  }
  await journal.append([`${upstreamTip} -`]);
}
