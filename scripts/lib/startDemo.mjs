import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startDevServer } from './devServer.mjs';

/** @type {import('./demos.mjs').Demo['serverArgs']} */
const margoServe = (host, port) => [
  'node_modules/margo-dev/dist/cli.js',
  'serve',
  '--host',
  host,
  '--port',
  port,
];

/**
 * Starts a demo's dev server and, if it has one, its sidecar. They stop together.
 * @param {import('./demos.mjs').Demo} demo
 * @param {string} app
 * @param {import('./devServer.mjs').ServerOptions} [options] With no `port`, the sidecar too takes any free one.
 * @returns {Promise<import('./devServer.mjs').DevServer>}
 */
export async function startDemo(demo, app, options = {}) {
  if (!demo.sidecar) return startDevServer(demo, app, options);
  const sidecar = await startDevServer({ serverArgs: margoServe }, app, {
    ...options,
    port: options.port && demo.sidecar.port,
    path: '/__margo/bootstrap.js',
  });
  try {
    // The usual port may have been busy.
    const proxyFile = join(app, demo.sidecar.proxyFile);
    writeFileSync(proxyFile, readFileSync(proxyFile, 'utf8').replace(/http:\/\/[^"]+/, sidecar.url));
    const server = await startDevServer(demo, app, options);
    /** @type {() => Promise<void>} */
    const stop = async () => {
      await Promise.allSettled([server.stop(), sidecar.stop()]);
    };
    return { url: server.url, stop, ended: Promise.race([server.ended, sidecar.ended]).finally(stop) };
  } catch (error) {
    await sidecar.stop();
    throw error;
  }
}
