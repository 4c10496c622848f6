import { createServer } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { runNode } from './run.mjs';
import { scratchEnvironment } from './scratchEnvironment.mjs';

const HOST = '127.0.0.1';
const START_LIMIT_MS = 120_000;
const POLL_INTERVAL_MS = 100;

/**
 * @typedef {object} DevServer
 * @property {string} url
 * @property {Promise<void>} ended Rejects if the server fails without having been told to stop.
 * @property {() => Promise<void>} stop
 */

/**
 * @param {number} preferred
 * @returns {Promise<number>} `preferred` if it is free, else any free port.
 */
function freePort(preferred) {
  return new Promise((resolve, reject) => {
    const probe = createServer();
    probe.on('error', (error) => (preferred === 0 ? reject(error) : resolve(freePort(0))));
    probe.listen(preferred, HOST, () => {
      const { port } = /** @type {import('node:net').AddressInfo} */ (probe.address());
      probe.close(() => resolve(port));
    });
  });
}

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
    await delay(POLL_INTERVAL_MS, undefined, { signal });
  }
  throw new Error(`The dev server gave no page at ${url}. Run "npm run dev" in the demo to see why.`);
}

/**
 * Starts a demo's dev server on loopback and waits for its first page. It is a direct child, with no npm or
 * shell in between, so that stopping it leaves nothing behind on any system.
 * @param {import('./demos.mjs').Demo} demo
 * @param {string} app
 * @param {{ port?: number, path?: string, signal?: AbortSignal, showOutput?: boolean }} [options] Without `port`, any free one.
 * @returns {Promise<DevServer>}
 */
export async function startDevServer(demo, app, { port = 0, path = '/', signal, showOutput } = {}) {
  const chosenPort = String(await freePort(port));
  const url = `http://${HOST}:${chosenPort}`;
  const stopper = new AbortController();
  const stopped = signal ? AbortSignal.any([signal, stopper.signal]) : stopper.signal;
  const options = { cwd: app, env: scratchEnvironment(), signal: stopped, showOutput };
  const ended = runNode(demo.serverArgs(HOST, chosenPort), options).then(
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
