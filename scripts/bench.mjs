// npm run bench -- <name> [arguments for that benchmark]
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { installCheckout } from './lib/buildCheckout.mjs';
import { CHECKOUT } from './lib/checkout.mjs';
import { runNode, runNpm } from './lib/run.mjs';
import { runScript } from './lib/runScript.mjs';

const PRELOAD = ['--import', 'tsx', '--import', './e2e/support/isolateGit.ts'];

/**
 * Each `bench/<topic>/<name>.ts` is a benchmark. What they share lies in folders below that.
 * @returns {string[]}
 */
function findBenchmarks() {
  return readdirSync(join(CHECKOUT, 'bench'), { recursive: true, encoding: 'utf8' })
    .filter((path) => /^(?!support[\\/])[^\\/]+[\\/][^\\/.]+\.ts$/.test(path))
    .map((path) => join('bench', path));
}

await runScript(async (signal) => {
  const [name, ...args] = process.argv.slice(2);
  const files = findBenchmarks();
  const file = files.find((path) => basename(path, '.ts') === name);
  if (!file) {
    const names = files.map((path) => basename(path, '.ts')).sort();
    throw new Error(`Run "npm run bench -- <name>" with one of: ${names.join(', ')}.`);
  }
  await installCheckout(signal);
  console.log('Building margo…');
  // Cleaning would pull the files from under a demo or another benchmark that is running.
  await runNpm(['run', 'build', '--', '--no-clean'], { cwd: CHECKOUT, signal });
  await runNode([...PRELOAD, file, ...args], { cwd: CHECKOUT, signal, showOutput: true });
});
