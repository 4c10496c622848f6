import { listNames, readBlobs, readNames, trackedNames } from '../../git/objects.ts';
import { kindOf } from '../../store/dataPaths.ts';
import { isOversized } from '../../store/dataSize.ts';
import { holds } from '../../store/incoming.ts';
import { isReadable, mergeData, sameData, stampData, withSaved } from '../../store/mergeData.ts';
import type { Clone } from '../Clone.ts';
import { MirrorRecord } from './MirrorRecord.ts';

/** Takes the files that were edited or added in the margo folder into the outbox. True if one is still being written. */
export async function collectEdits(
  clone: Clone,
  branch: string,
  tip: string | null,
  settleMs: number,
): Promise<boolean> {
  const { repo, folder, outbox } = clone;
  const record = new MirrorRecord(clone);
  const names = folder.names().filter((name) => !record.isUntouched(name));
  if (names.length === 0) return false;
  const mirrored = await readBlobs(
    repo,
    names.map((name) => record.blobOf(name)),
  );
  const committed = await readNames(repo, tip, names);
  let unsettled = false;

  await clone.writeLock.run(async () => {
    for (const [index, name] of names.entries()) {
      const [onDisk, before = null] = [folder.tryRead(name), mirrored[index]];
      const saved = outbox.get(branch, name)?.content;
      if (!onDisk || sameData(name, onDisk, before) || sameData(name, onDisk, saved ?? null)) continue;
      const isStill = folder.hasBeenStill(name, settleMs);
      unsettled ||= !isStill;
      if (!isStill || !isReadable(name, onDisk)) continue;

      const latest = saved ?? committed.get(name);
      // A line taken out of the decisions stays out; a reply taken out of a comment is put back.
      const content =
        latest && kindOf(name) === 'decisions'
          ? mergeData(name, before, onDisk, latest)
          : withSaved(name, onDisk, latest ?? onDisk, Date.now());
      if (content && !sameData(name, content, latest ?? null)) await outbox.put({ branch, name, content });
    }
  });
  return unsettled;
}

function holdsUncollectedEdit(
  name: string,
  onDisk: Buffer,
  mirrored: Buffer | null,
  committed: Buffer | null,
): boolean {
  if (sameData(name, onDisk, mirrored) || sameData(name, onDisk, committed)) return false;
  const edited = kindOf(name) === 'comment' ? stampData(name, mirrored, onDisk, 0) : onDisk;
  return (
    !committed ||
    mergeData(name, kindOf(name) === 'comment' ? null : mirrored, committed, edited) !== committed
  );
}

/** Makes the margo folder match the dedicated branch, but for files that hold an edit or that git tracks. */
export async function updateMirror(clone: Clone, branch: string, tip: string | null): Promise<void> {
  const { repo, folder, outbox } = clone;
  const record = new MirrorRecord(clone);
  const [blobs, tracked] = await Promise.all([listNames(repo, tip), trackedNames(repo)]);
  const names = [...new Set([...blobs.keys(), ...record.names()])].filter(
    (name) => kindOf(name) && !(record.blobOf(name) === blobs.get(name) && record.isUntouched(name)),
  );
  const contents = await readBlobs(
    repo,
    names.flatMap((name) => [record.blobOf(name), blobs.get(name) ?? null]),
  );

  await clone.writeLock.run(async () => {
    for (const [index, name] of names.entries()) {
      const [before = null, content = null] = contents.slice(index * 2, index * 2 + 2);
      const onDisk = folder.tryRead(name);
      const saved = outbox.get(branch, name)?.content;
      if (
        onDisk === undefined ||
        isOversized(content) ||
        (saved && !(content && holds(name, content, saved)))
      )
        continue;
      if (onDisk && holdsUncollectedEdit(name, onDisk, before, content)) continue;
      if (!tracked.has(name) && !sameData(name, onDisk, content)) await folder.write(name, content);
      if (!tracked.has(name) || sameData(name, onDisk, content)) record.note(name, blobs.get(name) ?? null);
    }
  });
  await record.store();
}
