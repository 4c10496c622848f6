// npm test -- [arguments for vitest]
import { join } from 'node:path';
import { buildCheckout } from './lib/buildCheckout.mjs';
import { CHECKOUT } from './lib/checkout.mjs';
import { ensureChromium } from './lib/chromium.mjs';
import { packTarball } from './lib/packTarball.mjs';
import { runNode } from './lib/run.mjs';
import { runScript } from './lib/runScript.mjs';
import { withScratchFolder } from './lib/scratchFolder.mjs';

const VITEST = join('node_modules', 'vitest', 'vitest.mjs');

await runScript(async (signal) => {
  await buildCheckout(signal);
  const chromium = await ensureChromium(signal);
  await withScratchFolder(async (folder) => {
    const env = {
      ...process.env,
      MARGO_CHROMIUM: chromium,
      MARGO_TARBALL: await packTarball(folder, signal),
    };
    await runNode([VITEST, 'run', ...process.argv.slice(2)], {
      cwd: CHECKOUT,
      env,
      signal,
      showOutput: true,
    });
  });
});
