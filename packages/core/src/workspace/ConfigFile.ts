import { lstatSync } from 'node:fs';
import { join } from 'node:path';
import { CONFIG_FILE, type LoadedConfig, loadConfig } from '../config/loadConfig.ts';
import type { Problem } from '../shared/api.ts';

/** Some file systems keep times this coarsely, so a file that is younger could change again unnoticed. */
const COARSEST_CLOCK_MS = 2000;

/** Stays the same for as long as the file does. Undefined where that cannot be told. */
function signatureOf(path: string): string | undefined {
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats) return 'absent';
    const isSettled = Date.now() - Math.max(stats.ctimeMs, stats.mtimeMs) > COARSEST_CLOCK_MS;
    return isSettled ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}` : undefined;
  } catch {
    return undefined;
  }
}

/** The app's config as last read. */
export class ConfigFile {
  loaded: LoadedConfig;
  readonly #margoDir: string;
  readonly #label: string;
  readonly #onChange: (before: LoadedConfig) => void;
  #signature: string | undefined;

  constructor(margoDir: string, label: string, onChange: (before: LoadedConfig) => void) {
    this.#margoDir = margoDir;
    this.#label = label;
    this.#onChange = onChange;
    this.loaded = loadConfig(margoDir);
  }

  get problem(): Problem | undefined {
    const file = `${this.#label}/${CONFIG_FILE}`;
    return this.loaded.problem ? { file, message: `${file}: ${this.loaded.problem}` } : undefined;
  }

  reload(): LoadedConfig {
    const before = this.loaded;
    const signature = signatureOf(join(this.#margoDir, CONFIG_FILE));
    if (signature && signature === this.#signature && !before.problem) return before;
    this.#signature = signature;
    this.loaded = loadConfig(this.#margoDir);
    if (JSON.stringify(before) !== JSON.stringify(this.loaded)) this.#onChange(before);
    return this.loaded;
  }
}
