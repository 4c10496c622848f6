// npm run bench -- first-page [rounds] [demo…]
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from '../../e2e/support/browser.ts';
import { removeScratchFolders, scratchFolder } from '../../e2e/support/repos.ts';
import { copyDemo, type Demo, findDemo } from '../../scripts/lib/demos.mjs';
import { startDevServer } from '../../scripts/lib/devServer.mjs';
import { createScratchRepository } from '../../scripts/lib/scratchRepository.mjs';
import { compare, type Measurement } from '../support/compare.ts';

const TARGET_RATIO = 1.1;

const [rounds = '15', ...chosen] = process.argv.slice(2);
const demos = (chosen.length > 0 ? chosen : ['vite-react', 'nextjs']).map(findDemo);
const browser = await launchBrowser();

/** From starting the dev server until it has sent the page's HTML. */
async function untilSent(demo: Demo, app: string): Promise<number> {
  const start = performance.now();
  const server = await startDevServer(demo, app);
  const time = performance.now() - start;
  await server.stop();
  return time;
}

/** From starting the dev server until a browser shows the heading, which may take all of the app's modules. */
async function untilShown(demo: Demo, app: string): Promise<number> {
  const page = await browser.newPage();
  const start = performance.now();
  const server = await startDevServer(demo, app);
  try {
    await page.goto(server.url, { waitUntil: 'commit' });
    await page.waitForFunction(() => document.querySelector('h1') !== null);
    return performance.now() - start;
  } finally {
    await page.close();
    await server.stop();
  }
}

try {
  for (const demo of demos) {
    const { app: wired } = await createScratchRepository(demo, scratchFolder());
    // A folder of its own, so that neither config spoils what the other has cached.
    const plain = join(scratchFolder(), demo.name);
    cpSync(wired, plain, { recursive: true, verbatimSymlinks: true });
    copyDemo(demo, plain);

    for (const [title, measure] of Object.entries({ shown: untilShown, sent: untilSent })) {
      const inApp =
        (app: string): Measurement =>
        () => {
          // Next saves its cache some time after a page, so what a short run leaves of it is chance.
          rmSync(join(app, '.next'), { recursive: true, force: true });
          return measure(demo, app);
        };
      await compare(
        `${demo.name}: first page ${title}, with margo against without`,
        TARGET_RATIO,
        Number(rounds),
        {
          margo: inApp(wired),
          baseline: inApp(plain),
        },
      );
    }
  }
} finally {
  await browser.close();
  removeScratchFolders();
}
