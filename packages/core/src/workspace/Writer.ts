import { join } from 'node:path';
import type { Catalog } from '../store/Catalog.ts';
import type { DataFolder } from '../store/DataFolder.ts';
import { LOCAL_FOLDER } from '../store/dataPaths.ts';
import { explainDiskFault } from '../store/files.ts';
import { Lock, WRITE_PATIENCE_MS } from '../store/Lock.ts';
import type { GitLink } from './GitLink.ts';

/** Every change to comment data: read, edit and store under one lock that all processes share. */
export class Writer {
  readonly #folder: DataFolder;
  readonly #catalog: Catalog;
  readonly #git: GitLink;
  #lockWithoutRepository: Lock | undefined;

  constructor(folder: DataFolder, catalog: Catalog, git: GitLink) {
    this.#folder = folder;
    this.#catalog = catalog;
    this.#git = git;
  }

  async #locked<T>(task: () => Promise<T>): Promise<T> {
    try {
      if (this.#git.sync) return await this.#git.sync.clone.writeLock.run(task);
      this.#lockWithoutRepository ??= new Lock(
        join(this.#folder.ignoredFolder(LOCAL_FOLDER), 'write'),
        WRITE_PATIENCE_MS,
      );
      return await this.#lockWithoutRepository.run(task);
    } catch (error) {
      return explainDiskFault(error);
    }
  }

  /** Stores what `edit` makes of a file, unless that is null, and gives the content after it. */
  change(
    name: string,
    edit: (content: Buffer | null) => Buffer | null,
    onStored?: () => void,
  ): Promise<Buffer | null> {
    return this.#locked(async () => {
      const { sync } = this.#git;
      const before = this.#catalog.content(name, (await sync?.saved(name)) ?? undefined);
      const content = edit(before);
      if (!content) return before;
      if (sync) {
        await sync.save(name, content, before === null);
        this.#catalog.noteSaved(name, content);
      } else {
        await this.#folder.write(name, content);
      }
      onStored?.();
      this.#catalog.refresh(name);
      this.#git.noteSaved(name);
      return content;
    });
  }

  /** Without a repository there are no other copies, so no tombstone needs to stay. */
  async remove(name: string, toTombstone: (content: Buffer | null) => Buffer): Promise<void> {
    await this.change(name, toTombstone);
    if (!this.#git.sync) await this.#locked(() => this.#folder.write(name, null));
  }
}
