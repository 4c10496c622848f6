// Makes the README's picture: the demo with its sample pins and one thread open.
import { join } from 'node:path';
import { buildCheckout } from './lib/buildCheckout.mjs';
import { CHECKOUT } from './lib/checkout.mjs';
import { ensureChromium } from './lib/chromium.mjs';
import { DEFAULT_DEMO, findDemo } from './lib/demos.mjs';
import { startDevServer } from './lib/devServer.mjs';
import { runScript } from './lib/runScript.mjs';
import { withScratchFolder } from './lib/scratchFolder.mjs';
import { createScratchRepository } from './lib/scratchRepository.mjs';

const PICTURE = join(CHECKOUT, 'docs', 'images', 'overview.png');
const ANSWERED_SAMPLE = 'c-5e1f0a7c21';

/**
 * @param {string} url
 * @param {string} executablePath
 * @returns {Promise<void>}
 */
async function photograph(url, executablePath) {
  // Imported late: a fresh clone has no node_modules when the script starts.
  const { chromium } = await import('playwright-core');
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage({
      viewport: { width: 1280, height: 800 },
      deviceScaleFactor: 1.5,
      reducedMotion: 'reduce',
    });
    await page.goto(url);
    await page.locator(`[data-margo-pin="${ANSWERED_SAMPLE}"]`).click();
    await page.getByRole('textbox', { name: 'Reply' }).waitFor();
    await page.mouse.move(0, 0);
    await page.screenshot({ path: PICTURE, animations: 'disabled' });
  } finally {
    await browser.close();
  }
}

await runScript(async (signal) => {
  await buildCheckout(signal);
  const chromium = await ensureChromium(signal);
  await withScratchFolder(async (folder) => {
    const demo = findDemo(DEFAULT_DEMO);
    const { app } = await createScratchRepository(demo, folder, { signal });
    const server = await startDevServer(demo, app, { signal });
    await photograph(server.url, chromium).finally(server.stop);
  });
  console.log(`Wrote ${PICTURE}`);
});
