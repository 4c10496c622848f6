import { withSaved } from '../store/mergeData.ts';
import type { Clone } from './Clone.ts';
import type { Entry } from './Outbox.ts';

/** Adds content to what the outbox holds for a branch. Call it under the write lock. */
export async function addToOutbox(
  { outbox }: Clone,
  branch: string,
  name: string,
  content: Buffer,
): Promise<void> {
  const existing = outbox.get(branch, name)?.content ?? null;
  await outbox.put({ branch, name, content: withSaved(name, existing, content) ?? content });
}

/** Hands other branches' entries to this one. */
export async function adopt(clone: Clone, branch: string, entries: Entry[]): Promise<void> {
  if (entries.length === 0) return;
  await clone.writeLock.run(async () => {
    for (const entry of entries) {
      await addToOutbox(clone, branch, entry.name, entry.content);
      await clone.outbox.remove(entry);
    }
  });
}

export function adoptAll(clone: Clone, branch: string): Promise<void> {
  return adopt(
    clone,
    branch,
    clone.outbox.all().filter((entry) => entry.branch !== branch),
  );
}
