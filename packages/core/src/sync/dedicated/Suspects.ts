/** A watcher can miss a change, as on a network drive, so its word is not taken for longer than this. */
const LONGEST_TRUST_MS = 60_000;

/** The files of the margo folder that may differ from the mirror's record. They spare a round a look at every file. */
export class Suspects {
  readonly names = new Set<string>();
  /** Whether a watcher reports to `note`. */
  isWatched = false;
  /** When all files were last made suspects. */
  #sweptAt: number | undefined;

  note(names: string[] | 'any'): void {
    if (names === 'any') this.#sweptAt = undefined;
    // Until a sweep, as always under the policy `current`, nobody would clear them.
    else if (this.#sweptAt !== undefined) for (const name of names) this.names.add(name);
  }

  /** Makes suspects of all, unless the watcher can be trusted. */
  sweepIfDue(all: () => string[]): void {
    const age = performance.now() - (this.#sweptAt ?? Number.NEGATIVE_INFINITY);
    if (this.isWatched && age < LONGEST_TRUST_MS) return;
    for (const name of all()) this.names.add(name);
    this.#sweptAt = performance.now();
  }
}
