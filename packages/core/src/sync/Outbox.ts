import { isUtf8 } from 'node:buffer';
import { statSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import * as v from 'valibot';
import { kindOf } from '../store/dataPaths.ts';
import { refuseOversized } from '../store/dataSize.ts';
import { listFolder, readFileIfPresent, type StagedFile, stageFile } from '../store/files.ts';
import { shortHash } from '../text/hash.ts';

/** A file's whole content as last saved, kept until the upstream is known to hold it. */
export interface Entry {
  /** Null if it was saved on a detached HEAD; `commit` then says where. */
  branch: string | null;
  commit?: string;
  name: string;
  content: Buffer;
}

const storedSchema = v.object({
  version: v.literal(1),
  branch: v.nullable(v.string()),
  commit: v.optional(v.string()),
  name: v.pipe(
    v.string(),
    v.check((name) => kindOf(name) !== null),
  ),
  encoding: v.picklist(['utf8', 'base64']),
  content: v.string(),
});

function readEntry(path: string): Entry | null {
  try {
    const stored = v.parse(storedSchema, JSON.parse(String(readFileIfPresent(path))));
    const { branch, commit, name } = stored;
    return { branch, ...(commit && { commit }), name, content: Buffer.from(stored.content, stored.encoding) };
  } catch {
    // Just removed, or written by a later release: either way it is not ours to touch.
    return null;
  }
}

/** Lives in the git directory, where no checkout, reset or clean reaches. Change it under the write lock. */
export class Outbox {
  readonly folder: string;
  #cache = new Map<string, { signature: string; entry: Entry | null }>();

  constructor(folder: string) {
    this.folder = folder;
  }

  #pathOf(branch: string | null, name: string): string {
    return join(this.folder, `${shortHash(`${branch ?? ''}\n${name}`, 20)}.json`);
  }

  get(branch: string | null, name: string): Entry | null {
    return readEntry(this.#pathOf(branch, name));
  }

  all(): Entry[] {
    const previous = this.#cache;
    this.#cache = new Map();
    for (const file of listFolder(this.folder)) {
      const path = join(this.folder, file);
      const stats = file.endsWith('.json') && statSync(path, { throwIfNoEntry: false });
      if (!stats) continue;
      const signature = `${stats.ino} ${stats.size} ${stats.mtimeMs}`;
      const cached = previous.get(file);
      this.#cache.set(file, cached?.signature === signature ? cached : { signature, entry: readEntry(path) });
    }
    return [...this.#cache.values()].flatMap(({ entry }) => entry ?? []);
  }

  of(branch: string | null): Entry[] {
    return this.all().filter((entry) => entry.branch === branch);
  }

  async stage({ branch, commit, name, content }: Entry): Promise<StagedFile> {
    refuseOversized(name, content);
    const encoding = isUtf8(content) ? 'utf8' : 'base64';
    const stored = { version: 1, branch, commit, name, encoding, content: content.toString(encoding) };
    return stageFile(this.#pathOf(branch, name), JSON.stringify(stored));
  }

  async put(entry: Entry): Promise<void> {
    await (await this.stage(entry)).commit();
  }

  /** Does nothing if the file has been saved again since `entry` was read. */
  async remove({ branch, name, content }: Entry): Promise<void> {
    if (this.get(branch, name)?.content.equals(content))
      await rm(this.#pathOf(branch, name), { force: true });
  }
}
