import { setTimeout as sleep } from 'node:timers/promises';
import type { Target } from '../comment/schema.ts';
import { Repository } from '../git/Repository.ts';
import type { GitState, ServerEvent } from '../shared/api.ts';
import type { DataFolder } from '../store/DataFolder.ts';
import { commentIdOf } from '../store/dataPaths.ts';
import { Clone } from '../sync/Clone.ts';
import { type CodeState, readCodeState } from '../sync/codeState.ts';
import { registerMergeDriver } from '../sync/mergeDriver.ts';
import { Scheduler } from '../sync/Scheduler.ts';
import { type RoundOptions, Sync, type SyncHost } from '../sync/Sync.ts';
import { describeSync } from '../sync/syncStatus.ts';
import type { Watcher } from './watch.ts';

export interface GitLinkHost extends SyncHost {
  appRoot: string;
  folder: DataFolder;
  emit(event: ServerEvent): void;
}

// Nothing watches the app's own files, so whether they are edited is looked up again after a moment.
const MAX_CODE_STATE_AGE_MS = 2000;
const LONGEST_CODE_STATE_WAIT_MS = 300;
/** Each `git-state` event lists them all, so past this many a save is told with the next round and not on its own. */
const MANY_UNSENT = 50;

const WITHOUT_REPOSITORY: GitState = {
  branch: null,
  defaultBranch: null,
  commit: null,
  dirty: false,
  ahead: 0,
  behind: 0,
  sync: describeSync({ obstacle: { reason: 'no-repository' }, unsent: [], conflicted: [], elsewhere: [] }),
};

/** A workspace's tie to git: there may be no repository, or one may appear while the server runs. */
export class GitLink {
  sync: Sync | null = null;
  /** As last reported. */
  #state: GitState | null = null;
  #reportedAt = 0;
  readonly #host: GitLinkHost;
  #background: { scheduler: Scheduler; watcher: Watcher } | undefined;
  #isLive = false;
  #started = Promise.resolve();
  #reports: Promise<unknown> = Promise.resolve();

  constructor(host: GitLinkHost) {
    this.#host = host;
  }

  get scheduler(): Scheduler | undefined {
    return this.#background?.scheduler;
  }

  async attach(): Promise<Sync | null> {
    if (this.sync) return this.sync;
    const { appRoot, folder } = this.#host;
    const repo = await Repository.discover(appRoot, folder.root);
    if (repo && !this.sync) {
      this.sync = new Sync(new Clone(repo, folder), this.#host);
      if (this.#isLive) await this.start();
    }
    return this.sync;
  }

  /** From now on, commits, pushes and polls in the background. */
  start(): Promise<void> {
    this.#isLive = true;
    const starting = this.#startBackground();
    this.#started = starting.catch(() => {});
    return starting;
  }

  async #startBackground(): Promise<void> {
    const { sync } = this;
    if (!sync) return;
    const { watchClone } = await import('./watch.ts');
    // A read-only git directory or a locked config must not stop the app. The next start tries again.
    await this.registerMergeDriver().catch(() => {});
    if (!this.#isLive || this.#background) return;
    const scheduler = new Scheduler({
      sync,
      pollIntervalMs: () => this.#host.config().git.remotePollIntervalMs,
      report: () => this.report(),
    });
    const watcher = watchClone(sync.clone, () => scheduler.changed());
    this.#background = { scheduler, watcher };
    sync.clone.suspects.isWatched = true;
    await watcher.ready;
    scheduler.start();
  }

  async registerMergeDriver(): Promise<void> {
    if (this.sync)
      await registerMergeDriver(this.sync.clone.repo, (await this.#host.readEnvironment()).settings);
  }

  #announce(state: GitState): GitState {
    const hasChanged = JSON.stringify(state) !== JSON.stringify(this.#state);
    this.#state = state;
    if (hasChanged) this.#host.emit({ type: 'git-state', state });
    return state;
  }

  report(): Promise<GitState> {
    const report = this.#reports.then(async () => {
      const sync = await this.attach();
      this.#reportedAt = Date.now();
      return this.#announce(sync ? await sync.inspect() : WITHOUT_REPOSITORY);
    });
    this.#reports = report.catch(() => {});
    return report;
  }

  async #codeState({ clone }: Sync): Promise<CodeState | null> {
    // The first report may have thousands of comments to take in.
    if (!this.#state) return readCodeState(clone.repo).catch(() => null);
    if (Date.now() - this.#reportedAt > MAX_CODE_STATE_AGE_MS) {
      const fresh = this.report().catch(() => {});
      await Promise.race([fresh, sleep(LONGEST_CODE_STATE_WAIT_MS, null, { ref: false })]);
    }
    return this.#state;
  }

  /** Adds the code that the author is looking at, unless the target says. The overlay's do, and skip the wait. */
  async withCodeState(target: Target): Promise<Target> {
    if (target.commit || !this.sync) return target;
    const { commit, dirty } = (await this.#codeState(this.sync)) ?? {};
    return commit ? { ...target, commit: commit.slice(0, 12), dirty } : target;
  }

  /** Files in the margo folder were changed, by anyone. */
  noteChanged(names: string[] | 'any'): void {
    this.sync?.clone.suspects.note(names);
    this.scheduler?.changed();
  }

  /** Shows a save as unsent at once, without waiting for git to say so. */
  noteSaved(name: string): void {
    this.sync?.clone.suspects.note([name]);
    this.scheduler?.saved();
    const id = commentIdOf(name);
    if (!this.sync || !this.#state || !id || this.#state.sync.unsent.includes(id)) return;
    const { state, pending, unsent } = this.#state.sync;
    if (unsent.length >= MANY_UNSENT) return;
    const sync = {
      state: state === 'synced' ? 'pending' : state,
      pending: pending + 1,
      unsent: [...unsent, id],
    };
    this.#announce({ ...this.#state, sync: { ...this.#state.sync, ...sync } });
  }

  /** Commits now. A person asked, so direct edits need not settle first. */
  async commit(options?: RoundOptions): Promise<void> {
    const sync = await this.attach();
    if (!sync) return;
    await this.registerMergeDriver().catch(() => {});
    // Nor need the watcher have seen them yet.
    sync.clone.suspects.note('any');
    // Once more covers a commit that lost a race with the user's own.
    if (await sync.commit(0, options)) await sync.commit(0, options);
  }

  async round(options?: RoundOptions): Promise<void> {
    const policy = (): string => this.#host.config().git.branchPolicy;
    await this.commit(options);
    const policyBefore = policy();
    await this.sync?.exchange(options);
    // Following the upstream may have brought another policy.
    await this.#host.readEnvironment();
    if (policy() !== policyBefore) return this.round(options);
    this.scheduler?.afterExchange();
  }

  async stop(): Promise<void> {
    await this.#started;
    this.#isLive = false;
    if (this.sync) this.sync.clone.suspects.isWatched = false;
    await Promise.all([this.#background?.scheduler.stop(), this.#background?.watcher.close()]);
    await this.#reports;
  }
}
