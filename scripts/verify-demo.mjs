// node scripts/verify-demo.mjs <dir> <url>
// Boots a demo in a scratch repository and checks margo in headless Chromium. Exits with 0 or 1.
import { relative, resolve } from 'node:path';
import { buildCheckout } from './lib/buildCheckout.mjs';
import { checkOverlay } from './lib/checkOverlay.mjs';
import { CHECKOUT } from './lib/checkout.mjs';
import { ensureChromium } from './lib/chromium.mjs';
import { DEMOS } from './lib/demos.mjs';
import { isPortFree } from './lib/freePort.mjs';
import { runScript } from './lib/runScript.mjs';
import { withScratchFolder } from './lib/scratchFolder.mjs';
import { createScratchRepository } from './lib/scratchRepository.mjs';
import { startDemo } from './lib/startDemo.mjs';

const LOCAL_ADDRESS = /^http:\/\/(localhost|127\.0\.0\.1):[1-9]\d*(\/|$)/;

/**
 * @param {string} dir Relative to the current folder, to the checkout or to `demos/`.
 * @returns {import('./lib/demos.mjs').Demo}
 */
function demoIn(dir) {
  const demos = resolve(CHECKOUT, 'demos');
  const names = ['.', CHECKOUT, demos].map((base) => relative(demos, resolve(base, dir)));
  const demo = DEMOS.find(({ name }) => names.includes(name));
  if (demo) return demo;
  throw new Error(
    `"${dir}" is not a demo. Choose from: ${DEMOS.map(({ name }) => `demos/${name}`).join(', ')}.`,
  );
}

/** @returns {Promise<{ demo: import('./lib/demos.mjs').Demo, url: string, port: number }>} */
async function readArguments() {
  const [dir, url, ...rest] = process.argv.slice(2);
  if (!dir || !url || rest.length > 0) {
    throw new Error(
      'Give a folder and an address: node scripts/verify-demo.mjs demos/vite-js http://localhost:5173',
    );
  }
  const demo = demoIn(dir);
  if (!LOCAL_ADDRESS.test(url) || !URL.canParse(url)) {
    throw new Error(
      `"${url}" is not a local address with a port. Give one such as http://localhost:${demo.port}.`,
    );
  }
  const port = Number(new URL(url).port || 80);
  // Or the check would be of whatever runs there.
  if (!(await isPortFree(port)))
    throw new Error(`Port ${port} is in use. Stop what is using it, or give another.`);
  return { demo, url, port };
}

await runScript(async (signal) => {
  const { demo, url, port } = await readArguments();
  await buildCheckout(signal);
  await ensureChromium(signal);
  await withScratchFolder(async (folder) => {
    console.log(`Starting the ${demo.name} demo in a scratch repository…`);
    const { app } = await createScratchRepository(demo, folder, { signal });
    const server = await startDemo(demo, app, { port, signal });
    try {
      if (!server.url.endsWith(`:${port}`)) throw new Error(`Port ${port} was taken meanwhile. Try again.`);
      const email = await checkOverlay(url, { signal });
      console.log(`OK: the overlay is mounted at ${url}, and /__margo/me answers as ${email}.`);
    } finally {
      await server.stop();
    }
  });
});
