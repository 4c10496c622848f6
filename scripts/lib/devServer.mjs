import { setTimeout as delay } from 'node:timers/promises';
import { frameworkEnvironment } from './frameworkEnvironment.mjs';
import { freePort, HOST } from './freePort.mjs';
import { runNode } from './run.mjs';

const START_LIMIT_MS = 120_000;
/** Short, since the first-page benchmark times this wait. */
const POLL_INTERVAL_MS = 20;
const ERROR_PAGE_INTERVAL_MS = 500;

/**
 * @typedef {object} ServerOptions
 * @property {number} [port] Used if it is free; otherwise any free one is.
 * @property {string} [path] The page to wait for.
 * @property {AbortSignal} [signal]
 * @property {boolean} [showOutput]
 */

/**
 * @typedef {object} DevServer
 * @property {string} url
 * @property {Promise<void>} ended Rejects if the server fails without having been told to stop.
 * @property {() => Promise<void>} stop
 */

/**
 * @param {string} url
 * @param {AbortSignal} signal
 * @returns {Promise<void>}
 */
async function waitForPage(url, signal) {
  const deadline = Date.now() + START_LIMIT_MS;
  while (Date.now() < deadline) {
    const response = await fetch(url, { signal }).catch(() => undefined);
    await response?.body?.cancel();
    if (response?.ok) return;
    await delay(response ? ERROR_PAGE_INTERVAL_MS : POLL_INTERVAL_MS, undefined, { signal });
  }
  throw new Error(`The dev server gave no page at ${url}. "npm start -- <demo>" shows its output.`);
}

/**
 * Starts a dev server on loopback and waits for its first page. It is a direct child, with no npm or
 * shell in between, so that stopping it leaves nothing behind on any system.
 * @param {{ serverArgs: import('./demos.mjs').Demo['serverArgs'] }} server
 * @param {string} app
 * @param {ServerOptions} [options]
 * @returns {Promise<DevServer>}
 */
export async function startDevServer(server, app, { port = 0, path = '/', signal, showOutput } = {}) {
  const chosenPort = String(await freePort(port));
  const url = `http://${HOST}:${chosenPort}`;
  const stopper = new AbortController();
  const stopped = signal ? AbortSignal.any([signal, stopper.signal]) : stopper.signal;
  const options = { cwd: app, env: frameworkEnvironment('development'), signal: stopped, showOutput };
  const ended = runNode(server.serverArgs(HOST, chosenPort), options).then(
    () => undefined,
    (error) => {
      if (!stopped.aborted) throw error;
    },
  );
  /** @type {DevServer['stop']} */
  const stop = () => {
    stopper.abort();
    return ended;
  };

  try {
    await Promise.race([waitForPage(url + path, stopped), ended]);
    stopped.throwIfAborted();
  } catch (error) {
    await stop();
    throw error;
  }
  return { url, ended, stop };
}
