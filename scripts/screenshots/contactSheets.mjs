import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** @typedef {{ state: string, look: string, file: string, left: number }} Shot `left` is where the sheet cuts it. */

/** Enough for the widest panel with its shadow. */
export const CUT_WIDTH = 420;
/** With more, the type is too small to judge once a sheet is fitted to a screen. */
const STATES_PER_SHEET = 2;

const STYLE = `body { display: grid; gap: 8px; width: max-content; margin: 0; padding: 8px; background: #888; font: 600 13px system-ui }
section { display: flex; gap: 8px } figure { margin: 0; max-width: ${CUT_WIDTH}px; overflow: hidden } img { display: block }`;

/**
 * Lays a tour's pictures side by side: a row for each state, a column for each look.
 * @param {import('playwright-core').Page} page
 * @param {string} folder Holds the pictures.
 * @param {string} tour
 * @param {Shot[]} shots
 * @returns {Promise<void>}
 */
export async function writeContactSheets(page, folder, tour, shots) {
  const rows = [...new Set(shots.map(({ state }) => state))].map((name) => {
    const figures = shots
      .filter(({ state }) => state === name)
      .sort((a, b) => a.look.localeCompare(b.look))
      .map(
        ({ look, file, left }) =>
          `<figure>${name}, ${look}<img src="${file}" style="margin-left:${-left}px"></figure>`,
      );
    return `<section>${figures.join('')}</section>`;
  });
  const source = join(folder, 'sheet.html');
  for (let number = 1; rows.length; number++) {
    writeFileSync(
      source,
      `<!doctype html><style>${STYLE}</style>${rows.splice(0, STATES_PER_SHEET).join('')}`,
    );
    await page.goto(pathToFileURL(source).href);
    await page.screenshot({
      path: join(folder, 'sheets', `${tour}-${number}.png`),
      fullPage: true,
    });
  }
}
