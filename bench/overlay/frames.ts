// npm run bench -- frames [rounds] [part of a scene's title]
import type { Page } from 'playwright-core';
import { launchBrowser } from '../../e2e/support/browser.ts';
import { removeScratchFolders } from '../../e2e/support/repos.ts';
import { median } from '../support/compare.ts';
import { PIN_COUNT, servePinnedApp, type Variant } from './support/pinnedApp.ts';

const FRAMES = 120;
const TARGET_RATIO = 2;
const TARGET_EXTRA_MS = 1;
const VARIANTS: Variant[] = ['without margo', 'no pins', 'pins'];
const rounds = Number(process.argv[2] ?? 5);
const chosen = process.argv[3] ?? '';

const SCROLL = 'scrollTo(0, frame * 40);';
const TICK = "document.querySelector('#clock').firstChild.data = String(performance.now());";
const IN_PANEL = 'Scrolling in a panel';
const PANEL_STYLE = 'main { height: 640px; overflow: auto }';
const SCENES = {
  Scrolling: SCROLL,
  'A text node changes every frame': TICK,
  'Both at once': SCROLL + TICK,
  'The text node is in the row of a pin': "document.querySelector('.price').textContent = '$' + frame;",
  [IN_PANEL]: "document.querySelector('main').scrollTop = frame * 40;",
};

/** Long enough for the search that follows the last change, which belongs to the cost. */
const AFTERMATH_MS = 600;

/** Processor time of the page's main thread, so that other programs on the machine count for little. */
async function timePerFrame(page: Page, step: string): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  const busyMs = async (): Promise<number> => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? Number.NaN);
  };
  const before = await busyMs();
  await page.evaluate(`(async () => {
    for (let frame = ${FRAMES} - 1; frame >= 0; frame--) {
      await new Promise(requestAnimationFrame);
      ${step}
    }
    await new Promise((resolve) => setTimeout(resolve, ${AFTERMATH_MS}));
  })()`);
  const spent = (await busyMs()) - before;
  await session.detach();
  return spent / FRAMES;
}

const browser = await launchBrowser();
const app = await servePinnedApp(browser);
try {
  const pages: Page[] = [];
  for (const variant of VARIANTS) pages.push(await app.open(variant));
  console.log(`Main-thread time a frame, ${PIN_COUNT} pins on 5,000 elements`);
  for (const [title, step] of Object.entries(SCENES)) {
    if (!title.includes(chosen)) continue;
    if (title === IN_PANEL) for (const page of pages) await page.addStyleTag({ content: PANEL_STYLE });
    const samples = pages.map((): number[] => []);
    for (let round = 0; round < rounds; round++)
      for (const [index, page] of pages.entries()) samples[index]?.push(await timePerFrame(page, step));
    const [plain = 0, empty = 0, pinned = 0] = samples.map(median);
    const isMet = pinned <= Math.max(empty * TARGET_RATIO, empty + TARGET_EXTRA_MS);
    console.log(title);
    console.log(
      `  ${pinned.toFixed(2)} ms against ${empty.toFixed(2)} ms with no pins and ${plain.toFixed(2)} ms without margo` +
        ` (at most ${TARGET_RATIO}x or +${TARGET_EXTRA_MS} ms: ${isMet ? 'met' : 'MISSED'})`,
    );
  }
} finally {
  await browser.close();
  await app.close();
  removeScratchFolders();
}
