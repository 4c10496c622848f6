/** Changes no further apart than this form a run, so that a clock that ticks each second makes one. */
const RUN_GAP_MS = 1500;
/** After this many changes in a row, a node is a clock, a counter or an animation. */
const RESTLESS_RUN = 5;
/** A run has ended once this many of its beats were missed. */
const MISSED_BEATS = 3;
/** A busy machine drops frames, which must not pass for the end of a run. */
const MIN_REST_MS = 200;

interface Run {
  length: number;
  lastAt: number;
  gap: number;
}

/** Tells news from what changes all the time. A node that keeps changing is news only when it stops. */
export class Activity {
  readonly #runs = new WeakMap<object, Run>();
  readonly #unreported = new Map<object, Run>();

  get isQuiet(): boolean {
    return !this.#unreported.size;
  }

  note(node: object, now: number): void {
    const last = this.#runs.get(node);
    const gap = last ? now - last.lastAt : RUN_GAP_MS;
    const run = { length: last && gap < RUN_GAP_MS ? last.length + 1 : 1, lastAt: now, gap };
    this.#runs.set(node, run);
    this.#unreported.set(node, run);
  }

  /** Whether the node's latest change followed closely on another. */
  isRepeating(node: object): boolean {
    return (this.#runs.get(node)?.length ?? 0) > 1;
  }

  /** Whether there has been news since this was last asked. */
  takeNews(now: number): boolean {
    const before = this.#unreported.size;
    for (const [node, { length, lastAt, gap }] of this.#unreported) {
      const hasStopped = now - lastAt > Math.max(MIN_REST_MS, MISSED_BEATS * gap);
      if (length < RESTLESS_RUN || hasStopped) this.#unreported.delete(node);
    }
    return this.#unreported.size < before;
  }
}
