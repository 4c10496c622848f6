import type { FileRecipe } from './planFile.ts';

/** How margo gets into one app's dev server. `init`, `update`, `uninstall` and `doctor` all work from it. */
export interface Integration {
  /** Null for one that margo does not know. */
  framework: string | null;
  /** None where `margo serve --target` does it with no edit. */
  recipes: FileRecipe[];
  /** Where the dev server usually listens, for `--target`. */
  port?: number;
  /** What an earlier release added, and `update` takes out. */
  leftovers?: FileRecipe[];
  /** Whether `margo serve` must run beside the dev server. */
  needsSidecar?: boolean;
  /** What the user should know about this app's set-up. */
  warnings?: string[];
}
