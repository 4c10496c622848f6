import type { FileRecipe } from './planFile.ts';

/** How margo gets into one app's dev server. `init`, `update`, `uninstall` and `doctor` all work from it. */
export interface Integration {
  framework: string;
  /** None where `margo serve --target` does it with no edit. */
  recipes: FileRecipe[];
  /** Whether `margo serve` must run beside the dev server. */
  needsSidecar?: boolean;
  /** What the user should know about this app's set-up. */
  warnings?: string[];
}
