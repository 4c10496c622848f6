import { cpSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT, readManifest } from './checkout.mjs';
import { runNpm } from './run.mjs';

const ALWAYS_PACKED = ['README.md', 'LICENSE'];

/**
 * Packs `dist/` as it is now. It packs a copy without `prepare`, because npm 10 runs that script even under
 * `--ignore-scripts`, and a rebuild would empty `dist/` beneath whatever is using it.
 * @param {string} folder Receives the tarball.
 * @param {AbortSignal} [signal]
 * @returns {Promise<string>} The tarball's path.
 */
export async function packTarball(folder, signal) {
  if (!existsSync(join(CHECKOUT, 'dist'))) throw new Error('There is no dist/ to pack. Run "npm run build".');
  const copy = join(folder, 'package');
  const manifest = readManifest();
  for (const name of [...manifest.files, ...ALWAYS_PACKED]) {
    if (existsSync(join(CHECKOUT, name))) cpSync(join(CHECKOUT, name), join(copy, name), { recursive: true });
  }
  delete manifest.scripts.prepare;
  writeFileSync(join(copy, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  const name = await runNpm(['pack', '--silent', '--pack-destination', folder], { cwd: copy, signal });
  rmSync(copy, { recursive: true });
  return join(folder, name);
}
