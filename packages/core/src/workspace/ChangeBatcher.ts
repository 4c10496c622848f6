import { lstatSync } from 'node:fs';
import { join } from 'node:path';

export interface ChangeListener {
  /** By name in the margo folder. */
  changed(names: string[]): void;
  /** Any file may have changed. */
  lostTrack(): void;
}

/** Editors and git empty or remove a file just before they write it, which should not show as a deletion. */
const REWRITE_MS = 50;
/** Linux drops events without a word once 16,384 wait. Far fewer in a row are taken as a sign of that. */
const FLOOD_COUNT = 2000;
const FLOOD_END_MS = 200;

/** Turns the system's events, several for each write, into batches of names. */
export class ChangeBatcher {
  readonly #root: string;
  readonly #listener: ChangeListener;
  readonly #names = new Set<string>();
  readonly #secondLooks = new Set<NodeJS.Timeout>();
  #flush: NodeJS.Immediate | undefined;
  #quiet: NodeJS.Timeout | undefined;
  #countSinceQuiet = 0;
  #hasLostTrack = false;

  constructor(root: string, listener: ChangeListener) {
    this.#root = root;
    this.#listener = listener;
  }

  note(name: string): void {
    this.#names.add(name);
    this.#flush ??= setImmediate(() => this.#report());
    this.#countSinceQuiet++;
    this.#quiet = this.#quiet?.refresh() ?? setTimeout(() => this.#onQuiet(), FLOOD_END_MS).unref();
  }

  loseTrack(): void {
    if (this.#hasLostTrack) return;
    this.#hasLostTrack = true;
    this.#shortly(() => {
      this.#hasLostTrack = false;
      this.#listener.lostTrack();
    });
  }

  #onQuiet(): void {
    if (this.#countSinceQuiet >= FLOOD_COUNT) this.loseTrack();
    this.#countSinceQuiet = 0;
    this.#quiet = undefined;
  }

  #shortly(task: () => void): void {
    const timer = setTimeout(() => {
      this.#secondLooks.delete(timer);
      task();
    }, REWRITE_MS).unref();
    this.#secondLooks.add(timer);
  }

  #hasContent(name: string): boolean {
    try {
      return Boolean(lstatSync(join(this.#root, name), { throwIfNoEntry: false })?.size);
    } catch {
      return false;
    }
  }

  #report(): void {
    const [written, blank]: [string[], string[]] = [[], []];
    for (const name of this.#names) (this.#hasContent(name) ? written : blank).push(name);
    this.#names.clear();
    this.#flush = undefined;
    if (blank.length > 0) this.#shortly(() => this.#listener.changed(blank));
    if (written.length > 0) this.#listener.changed(written);
  }

  close(): void {
    clearImmediate(this.#flush);
    for (const timer of [this.#quiet, ...this.#secondLooks]) clearTimeout(timer);
  }
}
