import { packTarball } from '../../scripts/lib/packTarball.mjs';
import { runNpm } from '../../scripts/lib/run.mjs';
import { scratchFolder } from './repos.ts';

/** The tarball that `npm test` packed for the whole run; under a bare vitest, one of `dist/` as it is now. */
export async function packedTarball() {
  return process.env.MARGO_TARBALL ?? packTarball(scratchFolder());
}

export function npmInstall(cwd, ...args) {
  return runNpm(['install', '--prefer-offline', '--no-audit', ...args], { cwd });
}

/** Runs a binary that is installed in `cwd`, and never one from a registry. */
export function npx(cwd, ...args) {
  return runNpm(['exec', '--no', '--', ...args], { cwd });
}
