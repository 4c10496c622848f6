/** The share of the main thread that searching may take on a page that never stops changing. */
const SHARE = 0.04;
/** What may be spent at once after a calm spell. */
const SAVINGS_MS = 300;
/** One very slow search holds up the next for no more than this debt takes to pay: two seconds. */
const MAX_DEBT_MS = 80;
/** A search that only restless nodes ask for waits this many times as long as the last one took. */
const RESTLESS_PATIENCE = 100;

/** Rations searches by what they cost, so that a small page is searched at once and a huge one stays smooth. */
export class Budget {
  #left = SAVINGS_MS;
  #spentAt = 0;
  #lastCost = 0;

  #leftAt(now: number): number {
    return Math.min(SAVINGS_MS, this.#left + (now - this.#spentAt) * SHARE);
  }

  allowsUrgent(now: number): boolean {
    return this.#leftAt(now) > 0;
  }

  /** Half is kept back for what is urgent. */
  allowsRoutine(now: number): boolean {
    return this.#leftAt(now) > SAVINGS_MS / 2;
  }

  allowsRestless(now: number): boolean {
    return now - this.#spentAt > this.#lastCost * RESTLESS_PATIENCE;
  }

  spend(from: number, to: number): void {
    this.#lastCost = to - from;
    this.#left = Math.max(-MAX_DEBT_MS, this.#leftAt(from) - this.#lastCost);
    this.#spentAt = to;
  }
}
