import type { Problem, ServerEvent } from '../shared/api.ts';

/** A `problems` event lists them all, so a pull of many unreadable files must not make one for each. */
const PROBLEMS_INTERVAL_MS = 250;

/** Tells those who listen what has changed. */
export class Events {
  readonly #listeners = new Set<(event: ServerEvent) => void>();
  readonly #problems: () => Problem[];
  #pause: NodeJS.Timeout | undefined;
  #areProblemsDue = false;

  constructor(problems: () => Problem[]) {
    this.#problems = problems;
  }

  subscribe(listener: (event: ServerEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  emit(event: ServerEvent): void {
    for (const listener of this.#listeners) listener(event);
  }

  problemsChanged(): void {
    if (this.#listeners.size === 0) return;
    this.#areProblemsDue = this.#pause !== undefined;
    if (this.#areProblemsDue) return;
    this.#pause = setTimeout(() => {
      this.#pause = undefined;
      if (this.#areProblemsDue) this.problemsChanged();
    }, PROBLEMS_INTERVAL_MS).unref();
    this.emit({ type: 'problems', problems: this.#problems() });
  }

  close(): void {
    clearTimeout(this.#pause);
    this.#listeners.clear();
  }
}
