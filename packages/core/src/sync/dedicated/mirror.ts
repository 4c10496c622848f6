import { readBlobs, readNames, trackedNames } from '../../git/objects.ts';
import { kindOf } from '../../store/dataPaths.ts';
import { isOversized } from '../../store/dataSize.ts';
import { holds } from '../../store/incoming.ts';
import { isReadable, mergeData, sameData, stampData, withSaved } from '../../store/mergeData.ts';
import { pacer } from '../../store/pacer.ts';
import type { Clone } from '../Clone.ts';
import { MirrorRecord } from './MirrorRecord.ts';

/** A save waits for the write lock, and a first mirror may have thousands of files to write. */
const FILES_PER_LOCK = 25;

async function forEachLocked(
  { writeLock }: Clone,
  names: string[],
  task: (name: string, index: number) => Promise<void>,
): Promise<void> {
  for (let start = 0; start < names.length; start += FILES_PER_LOCK) {
    await writeLock.run(async () => {
      const pace = pacer();
      for (const [offset, name] of names.slice(start, start + FILES_PER_LOCK).entries()) {
        await pace();
        await task(name, start + offset);
      }
    });
  }
}

/** Flushing takes long enough for an editor to save again. */
async function replaceUnlessEdited(
  { folder }: Clone,
  name: string,
  seen: Buffer,
  content: Buffer,
): Promise<void> {
  const staged = await folder.stage(name, content);
  if (sameData(name, folder.tryRead(name) ?? null, seen)) await staged.commit();
  else staged.discard();
}

/** Takes the files that were edited or added in the margo folder into the outbox. True if one is still being written. */
export async function collectEdits(
  clone: Clone,
  branch: string,
  tip: string | null,
  settleMs: number,
): Promise<boolean> {
  const { repo, folder, outbox } = clone;
  const record = MirrorRecord.of(clone);
  const names = await record.touched();
  if (names.length === 0) return false;
  const mirrored = await readBlobs(
    repo,
    names.map((name) => record.blobOf(name)),
  );
  const committed = await readNames(repo, tip, names);
  let unsettled = false;
  let tracked: Set<string> | undefined;

  await forEachLocked(clone, names, async (name, index) => {
    const [onDisk, before = null] = [folder.tryRead(name), mirrored[index]];
    const saved = outbox.get(branch, name)?.content;
    if (!onDisk || sameData(name, onDisk, before) || sameData(name, onDisk, saved ?? null)) return;
    const isStill = folder.hasBeenStill(name, settleMs);
    unsettled ||= !isStill;
    if (!isStill || !isReadable(name, onDisk)) return;

    const latest = saved ?? committed.get(name);
    // A line taken out of the decisions stays out; a reply taken out of a comment is put back.
    const content =
      latest && kindOf(name) === 'decisions'
        ? mergeData(name, before, onDisk, latest)
        : withSaved(name, onDisk, latest ?? onDisk, Date.now());
    if (!content || sameData(name, content, latest ?? null)) return;
    await outbox.put({ branch, name, content });
    // Without the stamps in its file, a next edit would pass for a rival of this one.
    if (kindOf(name) !== 'comment' || sameData(name, content, onDisk)) return;
    tracked ??= await trackedNames(repo);
    if (!tracked.has(name)) await replaceUnlessEdited(clone, name, onDisk, content);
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
  const record = MirrorRecord.of(clone);
  const blobs = await clone.branchFiles.at(tip);
  const names = [...new Set([...record.outdatedBy(blobs), ...(await record.touched())])].filter(
    (name) => blobs.has(name) || record.blobOf(name),
  );
  if (names.length === 0) return record.store();
  const tracked = await trackedNames(repo);
  const contents = await readBlobs(
    repo,
    names.flatMap((name) => [record.blobOf(name), blobs.get(name) ?? null]),
  );

  await forEachLocked(clone, names, async (name, index) => {
    const [before = null, content = null] = contents.slice(index * 2, index * 2 + 2);
    const onDisk = folder.tryRead(name);
    const saved = outbox.get(branch, name)?.content;
    if (onDisk === undefined || isOversized(content)) return;
    if (saved && !(content && holds(name, content, saved))) return;
    if (onDisk && holdsUncollectedEdit(name, onDisk, before, content)) return;
    if (!tracked.has(name) && !sameData(name, onDisk, content)) await folder.write(name, content);
    if (!tracked.has(name) || sameData(name, onDisk, content)) record.note(name, blobs.get(name) ?? null);
  });
  await record.store();
}
