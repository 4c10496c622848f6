import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/**
 * @typedef {object} RunOptions
 * @property {string} cwd
 * @property {NodeJS.ProcessEnv} [env]
 * @property {AbortSignal} [signal] Ends the command.
 * @property {boolean} [showOutput] Gives the command the terminal; otherwise only a failure shows its output.
 */

/**
 * Runs a program without a shell, so no argument needs quoting. Settles only once the program has gone.
 * @param {string} program
 * @param {string[]} args
 * @param {RunOptions} options
 * @returns {Promise<string>} What it wrote to stdout.
 */
export function run(program, args, { showOutput = false, ...options }) {
  return new Promise((resolve, reject) => {
    const child = spawn(program, args, {
      ...options,
      stdio: showOutput ? 'inherit' : ['ignore', 'pipe', 'pipe'],
    });
    let stdout = '';
    let stderr = '';
    child.stdout?.setEncoding('utf8').on('data', (text) => {
      stdout += text;
    });
    child.stderr?.setEncoding('utf8').on('data', (text) => {
      stderr += text;
    });
    child.on('error', (error) => {
      if (error.name === 'AbortError') return;
      reject(new Error(`Could not start ${program} (${error.message}). Install it and put it on the PATH.`));
    });
    child.on('close', (code, signal) => {
      if (code === 0) return resolve(stdout.trimEnd());
      const failure = `"${[program, ...args].join(' ')}" ended with ${signal ?? `exit code ${code}`}.`;
      reject(new Error(`${failure}\n${stdout}${stderr}`.trimEnd()));
    });
  });
}

/**
 * @param {string[]} args
 * @param {RunOptions} options
 * @returns {Promise<string>}
 */
export function runNode(args, options) {
  return run(process.execPath, args, options);
}

/**
 * @param {string[]} args
 * @param {RunOptions} options
 * @returns {Promise<string>}
 */
export function runNpm(args, options) {
  if (process.platform !== 'win32') return run('npm', args, options);
  // There `npm` is a batch file, which only a shell can start.
  const besideNode = join(dirname(process.execPath), 'node_modules', 'npm', 'bin', 'npm-cli.js');
  const script = [process.env.npm_execpath, besideNode].find(
    (path) => path?.endsWith('npm-cli.js') && existsSync(path),
  );
  if (!script) throw new Error('Could not find npm beside Node. Start this script through "npm run".');
  return runNode([script, ...args], options);
}
