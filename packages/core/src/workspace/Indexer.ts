import { join } from 'node:path';
import { CONFIG_FILE } from '../config/loadConfig.ts';
import type { Catalog } from '../store/Catalog.ts';
import type { ConfigFile } from './ConfigFile.ts';
import type { Events } from './Events.ts';
import type { GitLink } from './GitLink.ts';
import type { Watcher } from './watch.ts';

export interface IndexerHost {
  appRoot: string;
  margoDir: string;
  catalog: Catalog;
  configFile: ConfigFile;
  git: GitLink;
  events: Events;
}

/** Keeps the catalog current: by watching the files once it is started, and until then by reading them again. */
export class Indexer {
  readonly #host: IndexerHost;
  #indexed: Promise<void> | undefined;
  #watching: Promise<Watcher> | undefined;

  constructor(host: IndexerHost) {
    this.#host = host;
  }

  async #watch(): Promise<Watcher> {
    const { appRoot, margoDir, catalog, configFile, git } = this.#host;
    const { watchMargoFolder } = await import('./watch.ts');
    return watchMargoFolder(appRoot, margoDir, {
      changed(names) {
        if (names.includes(CONFIG_FILE)) configFile.reload();
        catalog.refreshAll(names);
        git.noteChanged(names);
      },
      lostTrack: () => {
        configFile.reload();
        // Not ahead of the first scan, which needs git's layers. If it fails, the comments stay as last read.
        this.#indexed?.then(() => catalog.scan()).catch(() => {});
        git.noteChanged('any');
      },
    });
  }

  async start(): Promise<void> {
    const { catalog, git, events } = this.#host;
    this.#watching ??= this.#watch();
    this.#indexed = this.#watching.then(({ ready }) => ready).then(() => this.index());
    await this.#indexed;
    // Conflicts and unreadable files bear on the sync state, which may be reported before they are read.
    if (catalog.conflictedNames().length + catalog.unreadableNames().length > 0) git.scheduler?.changed();
    events.subscribe((event) => {
      if (event.type === 'comment' && event.comment.conflicts) git.scheduler?.changed();
    });
  }

  /** Reads everything again. */
  async index(): Promise<void> {
    const { catalog, git } = this.#host;
    if (git.sync) catalog.expectScan(join(git.sync.clone.appState, 'parsed'));
    // If git cannot be read the files still can, and `gitState` says what is wrong.
    await git.sync?.updateView().catch(() => {});
    await catalog.scan();
  }

  /** Enough for work on one comment, which is read from its file. */
  ready(): Promise<void> {
    return this.#indexed ?? this.index();
  }

  /** Also waits for changes that came in bulk. */
  async complete(): Promise<void> {
    await this.ready();
    await this.#host.catalog.caughtUp();
  }

  async close(): Promise<void> {
    this.#host.catalog.stop();
    await Promise.all([this.#watching?.then((watcher) => watcher.close()), this.#indexed?.catch(() => {})]);
  }
}
