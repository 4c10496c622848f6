// Makes the pictures in docs/images from the packed package on the demo.
//   --all        also photographs and checks every state of the overlay, into .cache/screenshots
//   --only=a,b   like --all, for the named tours alone
//   --no-build   uses dist/ as it is
import { parseArgs } from 'node:util';
import { buildCheckout } from './lib/buildCheckout.mjs';
import { ensureChromium } from './lib/chromium.mjs';
import { DEFAULT_DEMO, findDemo } from './lib/demos.mjs';
import { startDevServer } from './lib/devServer.mjs';
import { launchBrowser } from './lib/launchBrowser.mjs';
import { runScript } from './lib/runScript.mjs';
import { withScratchFolder } from './lib/scratchFolder.mjs';
import { createScratchRepository } from './lib/scratchRepository.mjs';
import { photographForDocs } from './screenshots/docsPictures.mjs';
import { chooseTours, photographStates } from './screenshots/photographStates.mjs';
import { becomeTheDesigner } from './screenshots/setting.mjs';

await runScript(async (signal) => {
  const { values: flags } = parseArgs({
    options: { all: { type: 'boolean' }, only: { type: 'string' }, 'no-build': { type: 'boolean' } },
  });
  const tours = flags.all || flags.only ? chooseTours(flags.only?.split(',')) : [];
  if (!flags['no-build']) await buildCheckout(signal);
  await ensureChromium(signal);

  await withScratchFolder(async (folder) => {
    const demo = findDemo(DEFAULT_DEMO);
    const { app } = await createScratchRepository(demo, folder, { signal });
    await becomeTheDesigner(app, signal);
    const server = await startDevServer(demo, app, { signal });
    const browser = await launchBrowser().catch(async (error) => {
      await server.stop();
      throw error;
    });
    try {
      await photographForDocs(browser, server.url);
      if (tours.length) await photographStates(tours, { browser, url: server.url, app, signal });
    } finally {
      await browser.close().finally(server.stop);
    }
  });
});
