import { constants } from 'node:os';

const PARENT_CHECK_INTERVAL_MS = 250;

/**
 * npm passes a signal to the shell that it ran the script in, and some shells die without passing it on.
 * @param {AbortController} stop
 * @returns {void}
 */
function stopWithNpm(stop) {
  if (!process.env.npm_lifecycle_event) return;
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && stop.abort(), PARENT_CHECK_INTERVAL_MS).unref();
}

/**
 * Runs a script's body. A signal to stop aborts it, so that it can clean up; a failure prints its message.
 * @param {(signal: AbortSignal) => Promise<void>} body
 * @returns {Promise<void>}
 */
export async function runScript(body) {
  const stop = new AbortController();
  let interruptedExitCode = 0;
  for (const name of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    // Not `once`: Ctrl+C arrives twice, from the terminal and from npm.
    process.on(name, () => {
      interruptedExitCode = 128 + constants.signals[name];
      stop.abort();
    });
  }
  stopWithNpm(stop);
  try {
    await body(stop.signal);
  } catch (error) {
    if (!stop.signal.aborted) console.error(`\n${error instanceof Error ? error.message : error}`);
    process.exitCode = interruptedExitCode || 1;
  }
}
