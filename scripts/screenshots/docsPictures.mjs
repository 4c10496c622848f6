import { join } from 'node:path';
import { CHECKOUT } from '../lib/checkout.mjs';
import { ANSWERED } from './setting.mjs';
import { openVisitor } from './Visitor.mjs';

const FOLDER = join(CHECKOUT, 'docs', 'images');
/** Room for shadows and pins. */
const MARGIN = 24;

/**
 * @param {import('./Visitor.mjs').Visitor} visitor
 * @param {string} name
 * @param {string[]} parts The picture is cut to these parts of the overlay.
 * @returns {Promise<void>}
 */
async function closeUp({ page, find }, name, parts) {
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  const boxes = (await Promise.all(parts.map((part) => find(part).boundingBox()))).flatMap(
    (box) => box ?? [],
  );
  const x = Math.max(0, Math.min(...boxes.map((box) => box.x)) - MARGIN);
  const y = Math.max(0, Math.min(...boxes.map((box) => box.y)) - MARGIN);
  const width = Math.max(...boxes.map((box) => box.x + box.width)) + MARGIN - x;
  const height = Math.max(...boxes.map((box) => box.y + box.height)) + MARGIN - y;
  await page.screenshot({ path: join(FOLDER, `${name}.png`), clip: { x, y, width, height } });
}

/**
 * The README's picture, and those of the guide to commenting.
 * @param {import('playwright-core').Browser} browser
 * @param {string} url
 * @returns {Promise<void>}
 */
export async function photographForDocs(browser, url) {
  const visitor = await openVisitor(browser, url, {
    viewport: { width: 1280, height: 800 },
    deviceScaleFactor: 1.5,
  });
  const { page, press, find } = visitor;
  await visitor.arrive('/', '[data-sync=synced]');
  await press(`[data-margo-pin="${ANSWERED}"]`, '.fix');
  await page.mouse.move(0, 0);
  await page.screenshot({ path: join(FOLDER, 'overview.png') });
  await closeUp(visitor, 'review', ['.thread', '.outline']);

  await press('.toolbar .inbox', '.row');
  await page.mouse.move(0, 0);
  await closeUp(visitor, 'inbox', ['.panel', '.toolbar']);

  await visitor.pick('[data-testid=cafes]');
  await visitor.write('Show how many of these ordered this month.');
  await closeUp(visitor, 'composer', ['.composer', '.outline']);

  await visitor.write('');
  await press('.suggest-editor > button', '.traits');
  await find('#suggest-color').fill('#1d6b54');
  await closeUp(visitor, 'suggest', ['.composer', '.outline']);
  await page.close();
  console.log(`Wrote the pictures in ${FOLDER}`);
}
