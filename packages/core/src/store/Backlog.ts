import { MargoError } from '../MargoError.ts';
import { pacer } from './pacer.ts';

/** So few are done in about the time that a request may be kept waiting. */
const FEW = 8;

/** Files that must be read again. A few are read at once; many, as from a pull, in slices. */
export class Backlog {
  readonly #read: (name: string) => void;
  readonly #names = new Set<string>();
  #working: Promise<void> | undefined;
  #isStopped = false;

  constructor(read: (name: string) => void) {
    this.#read = read;
  }

  add(names: string[]): void {
    if (names.length <= FEW) {
      for (const name of names) this.#read(name);
      return;
    }
    for (const name of names) this.#names.add(name);
    this.#working ??= this.#work();
  }

  async #work(): Promise<void> {
    const pace = pacer();
    for (const name of this.#names) {
      await pace();
      if (this.#isStopped) break;
      this.#names.delete(name);
      this.#read(name);
    }
    this.#working = undefined;
  }

  /** Throws if it was stopped short, so that nobody takes a part of the comments for all. */
  async done(): Promise<void> {
    await this.#working;
    if (this.#isStopped && this.#names.size > 0)
      throw new MargoError('unavailable', 'margo is shutting down. Try again once it has restarted.');
  }

  stop(): void {
    this.#isStopped = true;
  }
}
