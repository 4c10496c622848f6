import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { CHECKOUT } from '../lib/checkout.mjs';
import { CUT_WIDTH, writeContactSheets } from './contactSheets.mjs';
import { layoutFaults } from './layoutFaults.mjs';
import { READING_TOURS } from './readingTours.mjs';
import { writeComments } from './setting.mjs';
import { sharing } from './sharingTour.mjs';
import { openVisitor } from './Visitor.mjs';
import { WRITING_TOURS } from './writingTours.mjs';

/** @typedef {import('./Visitor.mjs').Visitor} Visitor */
/** @typedef {(page: import('playwright-core').Page) => Promise<string[]>} Check */
/**
 * @typedef {object} Tour A walk through some states of the overlay.
 * @property {Parameters<typeof writeComments>[1]} [comments] Added to the app first.
 * @property {boolean} [writes] It changes comments, so the devices take turns.
 * @property {(visitor: Visitor, shoot: (state: string) => Promise<void>) => Promise<void>} walk
 */

const FOLDER = join(CHECKOUT, '.cache', 'screenshots');
/** @type {Record<string, Tour>} */
const TOURS = { ...WRITING_TOURS, sharing, ...READING_TOURS };

const PHONE = { viewport: { width: 360, height: 720 }, hasTouch: true, isMobile: true };
/** @type {{ name: string, schemes: ('light' | 'dark')[], options: import('playwright-core').BrowserContextOptions }[]} */
const DEVICES = [
  { name: 'desktop', schemes: ['light', 'dark'], options: { viewport: { width: 1200, height: 720 } } },
  { name: 'phone', schemes: ['light'], options: PHONE },
  { name: 'phone-de', schemes: ['light'], options: { ...PHONE, locale: 'de-DE' } },
  { name: 'phone-es', schemes: ['light'], options: { ...PHONE, locale: 'es-ES' } },
  { name: 'phone-ja', schemes: ['dark'], options: { ...PHONE, locale: 'ja-JP' } },
];

/**
 * @param {string[]} [names] All, if left out.
 * @returns {[string, Tour][]}
 */
export function chooseTours(names = Object.keys(TOURS)) {
  const unknown = names.find((name) => !Object.hasOwn(TOURS, name));
  if (unknown)
    throw new Error(`There is no tour "${unknown}". Choose from ${Object.keys(TOURS).join(', ')}.`);
  return Object.entries(TOURS).filter(([name]) => names.includes(name));
}

/** Runs in the page. @type {(width: number) => number} */
function leftOfCut(width) {
  const root = document.querySelector('margo-overlay')?.shadowRoot;
  const subject = ['.panel, .picker', '.cluster, [data-spread]', '.toolbar'].map((each) =>
    root?.querySelector(each),
  );
  const { left = 0, right = 0 } = subject.find(Boolean)?.getBoundingClientRect() ?? {};
  return Math.round(Math.max(0, Math.min(innerWidth - width, (left + right - width) / 2)));
}

/**
 * @param {[string, Tour]} namedTour
 * @param {Visitor} visitor
 * @param {(typeof DEVICES)[number]} device
 * @param {Check} violationsIn
 * @returns {Promise<{ shots: import('./contactSheets.mjs').Shot[], faults: string[] }>}
 */
async function walkTour([name, tour], visitor, device, violationsIn) {
  const { page } = visitor;
  /** @type {Awaited<ReturnType<typeof walkTour>>} */
  const { shots, faults } = { shots: [], faults: [] };
  /** @type {(state: string) => Promise<void>} */
  const shoot = async (state) => {
    for (const colorScheme of device.schemes) {
      const look = `${device.name}-${colorScheme}`;
      const file = `${name}.${state}.${look}.png`;
      await page.emulateMedia({ colorScheme });
      const found = await violationsIn(page);
      await page.screenshot({ path: join(FOLDER, file) });
      found.push(...(await page.evaluate(layoutFaults)));
      faults.push(...found.map((fault) => `${file}: ${fault}`));
      shots.push({ state, look, file, left: await page.evaluate(leftOfCut, CUT_WIDTH) });
    }
  };
  // One broken tour should not cost the pictures of the others.
  await tour.walk(visitor, shoot).catch((error) => {
    faults.push(`${name} on ${device.name} stopped: ${error.message}`);
    return shoot('stopped');
  });
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  return { shots, faults };
}

/**
 * Photographs each state on each device. Fails at the end if axe-core or the layout check has found anything.
 * @param {[string, Tour][]} tours
 * @param {{ browser: import('playwright-core').Browser, url: string, app: string, signal: AbortSignal }} set
 * @returns {Promise<void>}
 */
export async function photographStates(tours, { browser, url, app, signal }) {
  // Node 20 cannot import TypeScript by itself.
  const { runnerImport } = await import('vite');
  /** @type {{ module: { violationsIn: Check } }} */
  const { module: axe } = await runnerImport(join(CHECKOUT, 'e2e', 'support', 'axe.ts'));
  mkdirSync(join(FOLDER, 'sheets'), { recursive: true });
  const sheet = await browser.newPage();
  const visits = await Promise.all(
    DEVICES.map(async (device) => ({ device, visitor: await openVisitor(browser, url, device.options) })),
  );
  let faultCount = 0;
  for (const [name, tour] of tours) {
    signal.throwIfAborted();
    writeComments(app, tour.comments ?? {});
    const walks = [];
    for (const { device, visitor } of visits) {
      walks.push(walkTour([name, tour], visitor, device, axe.violationsIn));
      if (tour.writes) await walks.at(-1);
    }
    const results = await Promise.all(walks);
    const shots = results.flatMap((result) => result.shots);
    const faults = results.flatMap((result) => result.faults);
    await writeContactSheets(sheet, FOLDER, name, shots);
    console.log([`${name}: ${shots.length} pictures`, ...faults].join('\n  '));
    faultCount += faults.length;
  }
  console.log(`Wrote ${FOLDER}. Start with the sheets folder.`);
  if (faultCount) throw new Error(`Found ${faultCount} faults, which are listed above.`);
}
