import { CONFIG_FILE, type LoadedConfig, loadConfig } from '../config/loadConfig.ts';
import type { Problem } from '../shared/api.ts';

/** The app's config as last read. */
export class ConfigFile {
  loaded: LoadedConfig;
  readonly #margoDir: string;
  readonly #label: string;
  readonly #onChange: (before: LoadedConfig) => void;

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
    this.loaded = loadConfig(this.#margoDir);
    if (JSON.stringify(before) !== JSON.stringify(this.loaded)) this.#onChange(before);
    return this.loaded;
  }
}
