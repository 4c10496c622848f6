import { existsSync, lstatSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import * as v from 'valibot';
import { readFileIfPresent, writeFileAtomic } from '../../store/files.ts';
import type { Clone } from '../Clone.ts';

const storedSchema = v.object({
  version: v.literal(1),
  files: v.record(v.string(), v.object({ blob: v.string(), signature: v.string() })),
});
type Mirrored = v.InferOutput<typeof storedSchema>['files'][string];

/**
 * Which blob each file of the margo folder was last made to match: what git's index is to a working tree.
 * It tells a direct edit from a file that is merely out of date. Use it under the commit lock.
 */
export class MirrorRecord {
  readonly #clone: Clone;
  readonly #files: Map<string, Mirrored>;
  #hasChanged: boolean;

  constructor(clone: Clone) {
    this.#clone = clone;
    this.#hasChanged = !MirrorRecord.exists(clone);
    this.#files = new Map(Object.entries(this.#load()));
  }

  static exists({ mirrorRecordFile }: Clone): boolean {
    return existsSync(mirrorRecordFile);
  }

  /** Without a record every file counts as edited, and is merged rather than replaced. */
  #load(): Record<string, Mirrored> {
    try {
      return v.parse(storedSchema, JSON.parse(String(readFileIfPresent(this.#clone.mirrorRecordFile)))).files;
    } catch {
      return {};
    }
  }

  #signatureOf(name: string): string | undefined {
    const stats = lstatSync(this.#clone.folder.pathOf(name), { throwIfNoEntry: false });
    return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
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

  note(name: string, blob: string | null): void {
    if (blob) this.#files.set(name, { blob, signature: this.#signatureOf(name) ?? '' });
    else this.#files.delete(name);
    this.#hasChanged = true;
  }

  async store(): Promise<void> {
    if (!this.#hasChanged) return;
    await writeFileAtomic(
      this.#clone.mirrorRecordFile,
      JSON.stringify({ version: 1, files: Object.fromEntries(this.#files) }),
    );
  }

  discard(): Promise<void> {
    return rm(this.#clone.mirrorRecordFile, { force: true });
  }
}
