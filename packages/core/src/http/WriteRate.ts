import { MAX_WRITES_A_MINUTE } from '../limits.ts';
import { TooManyError } from '../MargoError.ts';

const MINUTE_MS = 60_000;

/** A whole minute's writes may come at once. The allowance grows back evenly. */
export class WriteRate {
  #allowance = MAX_WRITES_A_MINUTE;
  #countedAt = performance.now();

  /** Throws if this write is one too many. */
  count(): void {
    const now = performance.now();
    const regained = ((now - this.#countedAt) / MINUTE_MS) * MAX_WRITES_A_MINUTE;
    this.#allowance = Math.min(MAX_WRITES_A_MINUTE, this.#allowance + regained);
    this.#countedAt = now;
    if (this.#allowance < 1) {
      throw new TooManyError(
        `Nothing was saved: margo takes ${MAX_WRITES_A_MINUTE} writes a minute. Wait a moment and try again.`,
        Math.ceil(MINUTE_MS / MAX_WRITES_A_MINUTE / 1000),
      );
    }
    this.#allowance--;
  }
}
