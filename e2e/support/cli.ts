import { spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const BUILT_CLI = join(import.meta.dirname, '..', '..', 'dist', 'cli.js');

/** Node reads extra certificates at every start, which takes longer than most commands. These need none. */
export function cliEnvironment() {
  return { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
}

/** Runs the built CLI, or the one at `cli`, and never throws for its exit code. */
export function runMargo(cwd, args, { input = '', env = {}, cli = BUILT_CLI } = {}) {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [cli, ...args], {
    cwd,
    input,
    env: { ...cliEnvironment(), ...env },
    encoding: 'utf8',
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

/** The output of a command that must succeed. */
export function margo(cwd, ...args) {
  const { status, stdout, stderr } = runMargo(cwd, args);
  if (status !== 0) throw new Error(`margo ${args.join(' ')} exited with ${status}:\n${stderr}`);
  return stdout;
}

export function margoJson(cwd, ...args) {
  return JSON.parse(margo(cwd, ...args, '--json'));
}
