import { DataFolder } from '../store/DataFolder.ts';
import { isOversized } from '../store/dataSize.ts';
import { writeFileAtomic } from '../store/files.ts';
import type { Incoming } from '../store/incoming.ts';
import { holds } from '../store/incoming.ts';

const INCOMING_FOLDER = 'incoming';

/**
 * Copies what only the upstream has into an ignored folder, for agents that read files and nothing else.
 * In its proper place, untracked, such a file would make the next `git pull` fail.
 */
export async function mirrorIncoming(folder: DataFolder, incoming: Map<string, Incoming>): Promise<void> {
  const mirror = new DataFolder(folder.pathOf(INCOMING_FOLDER), folder);
  const stale = new Set(mirror.names());
  for (const [name, { theirs }] of incoming) {
    try {
      const local = folder.read(name);
      if (!theirs || isOversized(theirs) || (local && holds(name, local, theirs))) continue;
      stale.delete(name);
      if (mirror.read(name)?.equals(theirs)) continue;
      folder.ignoredFolder(INCOMING_FOLDER);
      await writeFileAtomic(mirror.pathOf(name), theirs);
    } catch {
      // Only a convenience: a read-only folder or a link in the way must not stop the sync.
    }
  }
  for (const name of stale) await mirror.write(name, null).catch(() => {});
}
