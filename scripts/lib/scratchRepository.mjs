import { join } from 'node:path';
import { copyDemo } from './demos.mjs';
import { packTarball } from './packTarball.mjs';
import { run, runNpm } from './run.mjs';
import { addSampleComments } from './sampleComments.mjs';
import { scratchEnvironment } from './scratchEnvironment.mjs';

const FALLBACK_IDENTITY = { 'user.name': 'Sample PM', 'user.email': 'pm@example.test' };

/**
 * Sets a demo up as a team would have it: margo installed from its tarball, sample comments, and a remote.
 * @param {import('./demos.mjs').Demo} demo
 * @param {string} folder An empty folder.
 * @param {{ tarball?: string, signal?: AbortSignal }} [options] Without `tarball`, it packs one.
 * @returns {Promise<{ app: string, remote: string }>}
 */
export async function createScratchRepository(demo, folder, { tarball, signal } = {}) {
  const app = join(folder, demo.name);
  const remote = join(folder, 'remote.git');
  const options = { cwd: app, env: scratchEnvironment(), signal };
  /** @type {(...args: string[]) => Promise<string>} */
  const git = (...args) => run('git', args, options);

  copyDemo(demo, app);
  await git('init', '--bare', '--initial-branch=main', remote);
  await git('init', '--initial-branch=main');
  await git('remote', 'add', 'origin', remote);
  // A demo should not ask for a signing key or run the machine's own hooks.
  await git('config', 'commit.gpgsign', 'false');
  await git('config', 'core.hooksPath', '.git/hooks');
  for (const [key, fallback] of Object.entries(FALLBACK_IDENTITY)) {
    if (!(await git('config', '--default', '', '--get', key))) await git('config', key, fallback);
  }

  const margo = tarball ?? (await packTarball(folder, signal));
  await runNpm(['ci', '--include=dev', '--prefer-offline', '--no-audit'], options);
  await runNpm(['install', '--include=dev', '--save-dev', '--prefer-offline', '--no-audit', margo], options);
  await runNpm(['exec', '--no', '--', 'margo', 'init'], options);
  addSampleComments(demo, app);

  await git('add', '--all');
  await git('commit', '--message', 'Start the demo');
  await git('push', '--set-upstream', 'origin', 'main');
  return { app, remote };
}
