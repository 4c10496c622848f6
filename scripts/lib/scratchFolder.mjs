import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/**
 * Lends `use` a new folder outside the checkout, and removes it afterwards unless told to keep it.
 * @param {(folder: string) => Promise<void>} use
 * @param {{ keep?: boolean }} [options]
 * @returns {Promise<void>}
 */
export async function withScratchFolder(use, { keep = false } = {}) {
  // The native call also expands Windows' short names, which Vite refuses to serve.
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'margo-scratch-')));
  try {
    await use(folder);
  } finally {
    if (!keep) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
