import { CHECKOUT, readManifest } from './checkout.mjs';
import { runNpm } from './run.mjs';

/**
 * Installs exactly what the lockfile says, with the pinned pnpm, which need not be on the machine.
 * @param {AbortSignal} signal
 * @returns {Promise<void>}
 */
export async function installCheckout(signal) {
  const pnpm = readManifest().packageManager.replace(/\+.*/, '');
  console.log(`Installing dependencies with ${pnpm}…`);
  // Without the last flag, pnpm stops to ask before it replaces a node_modules that npm made.
  const install = ['install', '--frozen-lockfile', '--ignore-scripts', '--config.confirmModulesPurge=false'];
  await runNpm(['exec', '--yes', '--prefer-offline', '--', pnpm, ...install], { cwd: CHECKOUT, signal });
}

/**
 * Takes a fresh clone to a complete `dist/`.
 * @param {AbortSignal} signal
 * @returns {Promise<void>}
 */
export async function buildCheckout(signal) {
  await installCheckout(signal);
  console.log('Building margo…');
  await runNpm(['run', 'build'], { cwd: CHECKOUT, signal });
}
