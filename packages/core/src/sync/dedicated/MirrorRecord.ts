import { existsSync, lstatSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import * as v from 'valibot';
import { kindOf } from '../../store/dataPaths.ts';
import { pacer } from '../../store/pacer.ts';
import { readRecord, writeRecord } from '../../store/records.ts';
import type { Clone } from '../Clone.ts';

const storedSchema = v.object({
  version: v.literal(1),
  files: v.record(v.string(), v.object({ blob: v.string(), signature: v.string() })),
});
type Mirrored = v.InferOutput<typeof storedSchema>['files'][string];

function signatureOf(path: string): string | undefined {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
}

const loaded = new WeakMap<Clone, MirrorRecord>();

/**
 * Which blob each file of the margo folder was last made to match: what git's index is to a working tree.
 * It tells a direct edit from a file that is merely out of date. Use it under the commit lock.
 */
export class MirrorRecord {
  readonly #clone: Clone;
  readonly #files: Map<string, Mirrored>;
  #hasChanged: boolean;
  /** Of the record's own file, as it was last read or written here. */
  #signature: string | undefined;

  private constructor(clone: Clone) {
    this.#clone = clone;
    this.#signature = signatureOf(clone.mirrorRecordFile);
    this.#hasChanged = !this.#signature;
    // Without a record every file counts as edited, and is merged rather than replaced.
    this.#files = new Map(Object.entries(readRecord(clone.mirrorRecordFile, storedSchema)?.files ?? {}));
  }

  /** It is read again only once another process has changed it. */
  static of(clone: Clone): MirrorRecord {
    const known = loaded.get(clone);
    if (known && known.#signature === signatureOf(clone.mirrorRecordFile)) return known;
    const record = new MirrorRecord(clone);
    loaded.set(clone, record);
    clone.suspects.note('any');
    return record;
  }

  static exists({ mirrorRecordFile }: Clone): boolean {
    return existsSync(mirrorRecordFile);
  }

  #signatureOf(name: string): string | undefined {
    return signatureOf(this.#clone.folder.pathOf(name));
  }

  names(): string[] {
    return [...this.#files.keys()];
  }

  blobOf(name: string): string | null {
    return this.#files.get(name)?.blob ?? null;
  }

  /** Whether the file is there and nobody has touched it since. */
  isUntouched(name: string): boolean {
    return this.#files.has(name) && this.#files.get(name)?.signature === this.#signatureOf(name);
  }

  /** The files that are new, changed or gone since they were noted. */
  async touched(): Promise<string[]> {
    const { suspects, folder } = this.#clone;
    suspects.sweepIfDue(() => [...folder.names(), ...this.#files.keys()]);
    const pace = pacer();
    const touched: string[] = [];
    for (const name of [...suspects.names]) {
      await pace();
      if (kindOf(name) && this.#files.get(name)?.signature !== this.#signatureOf(name)) touched.push(name);
      else suspects.names.delete(name);
    }
    return touched;
  }

  /** The files for which a commit has another blob, or none. */
  outdatedBy(blobs: ReadonlyMap<string, string>): string[] {
    const names: string[] = [];
    let shared = 0;
    for (const [name, blob] of blobs) {
      const noted = this.#files.get(name);
      if (noted) shared++;
      if (noted?.blob !== blob) names.push(name);
    }
    const gone = shared < this.#files.size ? this.names().filter((name) => !blobs.has(name)) : [];
    return [...names, ...gone].filter(kindOf);
  }

  note(name: string, blob: string | null): void {
    if (blob) this.#files.set(name, { blob, signature: this.#signatureOf(name) ?? '' });
    else this.#files.delete(name);
    this.#hasChanged = true;
  }

  async store(): Promise<void> {
    if (!this.#hasChanged) return;
    await writeRecord(this.#clone.mirrorRecordFile, { version: 1, files: Object.fromEntries(this.#files) });
    this.#signature = signatureOf(this.#clone.mirrorRecordFile);
    this.#hasChanged = false;
  }

  discard(): Promise<void> {
    loaded.delete(this.#clone);
    this.#clone.suspects.note('any');
    return rm(this.#clone.mirrorRecordFile, { force: true });
  }
}
