import type { GitState } from '../shared/api.ts';
import type { Sync } from './Sync.ts';

/** A burst of changes within this time makes one commit; a steady stream waits no longer than the second. */
export const BATCH_DELAY_MS = 300;
const LONGEST_BATCH_MS = 2000;
/** How long a file that someone else wrote must be still before it is committed. */
const SETTLE_MS = 1000;
const LONGEST_WAIT_MS = 15_000;
const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 60_000;
/** Longer, because hosts lock an account after too many failed logins. */
const LONGEST_REFUSED_RETRY_MS = 300_000;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

export interface Scheduled {
  sync: Sync;
  pollIntervalMs(): number;
  /** Looks at how things stand, and tells whoever is listening. */
  report(): Promise<GitState>;
}

/** Runs a task now, or once more after the run in progress however often it is asked meanwhile. */
class Coalesced {
  readonly #task: () => Promise<void>;
  #running: Promise<void> | null = null;
  #wanted = false;

  constructor(task: () => Promise<void>) {
    this.#task = task;
  }

  request(): void {
    this.#wanted = true;
    this.#running ??= this.#drain();
  }

  async #drain(): Promise<void> {
    while (this.#wanted) {
      this.#wanted = false;
      // The steps record their own failures; nothing here may reach the app's dev server.
      await this.#task().catch(() => {});
    }
    this.#running = null;
  }

  async idle(): Promise<void> {
    await this.#running;
  }
}

/** Decides when the steps of a round run in a long-lived process. */
export class Scheduler {
  readonly #host: Scheduled;
  readonly #local = new Coalesced(() => this.#runLocal());
  readonly #network = new Coalesced(() => this.#runNetwork());
  readonly #prefetch = new Coalesced(() => this.#host.sync.prefetch());
  #localTimer: NodeJS.Timeout | undefined;
  #networkTimer: NodeJS.Timeout | undefined;
  #waitTimer: NodeJS.Timeout | undefined;
  #waitingSince: number | null = null;
  #batchStart: number | null = null;
  #failures = 0;
  #justSaved = false;
  #stopped = false;

  constructor(host: Scheduled) {
    this.#host = host;
  }

  start(): void {
    this.#local.request();
    this.replan(0);
  }

  /** A person saved something, which is worth a try even while backing off. */
  saved(): void {
    if (!this.#justSaved) this.#prefetch.request();
    this.#justSaved = true;
    this.#planLocal();
  }

  /** Something changed on disk or in git. It may be the echo of a save, so it puts nothing off. */
  changed(): void {
    if (this.#batchStart === null) this.#planLocal();
  }

  #planLocal(): void {
    if (this.#stopped) return;
    this.#batchStart ??= Date.now();
    clearTimeout(this.#localTimer);
    const run = (): void => {
      this.#batchStart = null;
      this.#local.request();
    };
    this.#localTimer = setTimeout(
      run,
      Math.min(BATCH_DELAY_MS, this.#batchStart + LONGEST_BATCH_MS - Date.now()),
    ).unref();
  }

  /** Sets the next poll, as after a change to the interval. */
  replan(delayMs = this.#host.pollIntervalMs()): void {
    if (this.#host.pollIntervalMs() > 0) this.#planNetwork(delayMs);
    else if (this.#failures === 0) clearTimeout(this.#networkTimer);
  }

  #planNetwork(delayMs: number): void {
    clearTimeout(this.#networkTimer);
    if (this.#stopped) return;
    this.#networkTimer = setTimeout(
      () => this.#network.request(),
      Math.min(delayMs, LONGEST_TIMER_MS),
    ).unref();
  }

  async #runLocal(): Promise<void> {
    if (this.#stopped) return;
    const justSaved = this.#justSaved;
    this.#justSaved = false;
    const { sync } = this.#host;
    const again = await sync.commit(SETTLE_MS);
    if (again) this.#lookAgain();
    if (justSaved) return this.#network.request();
    const { state, pending, reason } = (await this.#host.report()).sync;
    const isReady = pending > 0 && (state === 'pending' || state === 'conflict' || reason === 'git-failed');
    if (isReady && this.#failures === 0) this.#network.request();
    // Nothing tells when an operation ends without moving HEAD, or when a lock is let go.
    const isWaitingForGit = reason === 'operation' || reason === 'locked';
    if (isWaitingForGit) this.#lookAgain();
    else if (!again) this.#waitingSince = null;
  }

  /** Less often the longer it lasts: a bisect can take all day. */
  #lookAgain(): void {
    this.#waitingSince ??= Date.now();
    const delayMs = Math.min(SETTLE_MS + (Date.now() - this.#waitingSince) / 4, LONGEST_WAIT_MS);
    clearTimeout(this.#waitTimer);
    this.#waitTimer = setTimeout(() => this.#local.request(), delayMs).unref();
  }

  async #runNetwork(): Promise<void> {
    if (this.#stopped) return;
    const { sync } = this.#host;
    try {
      if (sync.failure?.reason === 'git-failed') await sync.commit(SETTLE_MS);
      await sync.exchange({ usePrefetch: true });
      await this.#host.report();
    } finally {
      this.afterExchange();
    }
  }

  /** Plans the next poll or retry. */
  afterExchange(): void {
    const reason = this.#host.sync.failure?.reason;
    this.#failures = reason ? this.#failures + 1 : 0;
    if (!reason) {
      this.replan();
      return;
    }
    const longest = reason === 'unreachable' ? LONGEST_RETRY_MS : LONGEST_REFUSED_RETRY_MS;
    this.#planNetwork(
      Math.min(FIRST_RETRY_MS * 2 ** (this.#failures - 1), longest) * (0.75 + Math.random() / 2),
    );
  }

  async stop(): Promise<void> {
    this.#stopped = true;
    for (const timer of [this.#localTimer, this.#waitTimer, this.#networkTimer]) clearTimeout(timer);
    this.#host.sync.clone.network.stop();
    await Promise.all([this.#local.idle(), this.#network.idle(), this.#prefetch.idle()]);
    // An uncommitted comment could stop the user's next `git pull`.
    if (this.#justSaved) {
      this.#justSaved = false;
      await this.#host.sync.commit(SETTLE_MS);
    }
  }
}
