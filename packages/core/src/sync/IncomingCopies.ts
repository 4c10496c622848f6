import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { DataFolder } from '../store/DataFolder.ts';
import { INCOMING_FOLDER } from '../store/dataPaths.ts';
import { isOversized } from '../store/dataSize.ts';
import { holds, type Incoming } from '../store/incoming.ts';
import { pacer } from '../store/pacer.ts';

/**
 * Copies of what only the upstream has, in an ignored folder, for agents that read files and nothing else.
 * In its proper place, untracked, such a file would make the next `git pull` fail.
 */
export class IncomingCopies {
  readonly #folder: DataFolder;
  readonly #copies: DataFolder;
  /** What the last update found or made right, which need not be read again. */
  #copied = new Map<string, Buffer>();

  constructor(folder: DataFolder) {
    this.#folder = folder;
    this.#copies = new DataFolder(folder.pathOf(INCOMING_FOLDER), folder);
  }

  /** Not flushed to disk, which for thousands would take a minute: the next start mends one that is torn. */
  #write(name: string, content: Buffer): void {
    this.#folder.ignoredFolder(INCOMING_FOLDER);
    const [path, temporary] = [this.#copies.pathOf(name), this.#copies.pathOf(`.${process.pid}.tmp`)];
    mkdirSync(dirname(path), { recursive: true });
    try {
      writeFileSync(temporary, content, { flag: 'wx' });
      renameSync(temporary, path);
    } catch (error) {
      rmSync(temporary, { force: true });
      throw error;
    }
  }

  #isWanted(name: string, theirs: Buffer): boolean {
    const local = existsSync(this.#folder.pathOf(name)) && this.#folder.read(name);
    return !(local && holds(name, local, theirs));
  }

  async update(incoming: Map<string, Incoming>): Promise<void> {
    const stale = new Set(this.#copies.names());
    const copied = new Map<string, Buffer>();
    const pace = pacer();
    for (const [name, { theirs }] of incoming) {
      await pace();
      try {
        if (!theirs || isOversized(theirs) || !this.#isWanted(name, theirs)) continue;
        const isKnown = stale.delete(name) && this.#copied.get(name)?.equals(theirs);
        if (!isKnown && !this.#copies.read(name)?.equals(theirs)) this.#write(name, theirs);
        copied.set(name, theirs);
      } catch {
        // Only a convenience: a read-only folder or a link in the way must not stop the sync.
      }
    }
    this.#copied = copied;
    for (const name of stale) await this.#copies.write(name, null).catch(() => {});
  }
}
