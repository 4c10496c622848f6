import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser } from '../support/browser.ts';

let page: Page;

beforeAll(async () => {
  const lib = {
    entry: join(import.meta.dirname, '../../dist/anchor/index.js'),
    name: 'anchor',
    formats: ['iife'],
  };
  const [{ output }] = await build({ configFile: false, logLevel: 'silent', build: { write: false, lib } });
  page = await (await launchBrowser()).newPage();
  await page.addScriptTag({ content: output[0].code });
});

afterAll(() => page?.context().browser().close());

/** The state and the id of the element that the public `resolve` gives. */
function outcomeOf(target, markup) {
  return page.evaluate(
    ({ target, markup }) => {
      document.body.innerHTML = `<main>${markup}</main>`;
      const { element, state } = anchor.resolve({ url: '/', ...target });
      return [state, element?.id].filter(Boolean).join(' on ');
    },
    { target, markup },
  );
}

describe('selected text', () => {
  const sentence = 'Pick a plan today and change it whenever you like, with no fee.';
  const target = {
    selector: '#a',
    text: sentence,
    role: 'p',
    textAnchor: {
      phrase: 'change it whenever',
      before: 'Pick a plan today and ',
      after: ' you like, with no fee.',
    },
  };
  const edited = (from, to) => `<p id="a">${sentence.replace(from, to)}</p>`;

  test.each([
    ['unchanged', edited('', ''), 'exact on a'],
    ['with new markup and capitals', edited('change it', '<b>CHANGE</b>\n <i>it</i>'), 'exact on a'],
    ['with a small edit', edited('change it', 'change this'), 'exact on a'],
    ['rewritten', edited('change it whenever', 'cancel at any time'), 'moved on a'],
    ['moved to another element', `<h2>Plans</h2><blockquote id="b">${sentence}</blockquote>`, 'exact on b'],
    ['in a closed section', `<details><summary>More</summary>${edited('', '')}</details>`, 'hidden on a'],
    ['gone with its element', '<h2>Nothing for sale</h2>', 'orphaned'],
    [
      'typed into a field only',
      `<textarea>${sentence}</textarea><div contenteditable>${sentence}</div>`,
      'orphaned',
    ],
  ])('%s', async (_, markup, outcome) => {
    expect(await outcomeOf(target, markup)).toBe(outcome);
  });

  test('in a section that is folded to no height it is hidden, as its element is', async () => {
    const viewContext = { panel: { role: 'region', label: 'More' } };
    const markup = `<button aria-expanded="false">More</button><div style="height:0;overflow:hidden">${edited('', '')}</div>`;
    expect(await outcomeOf({ ...target, viewContext }, markup)).toBe('hidden on a');
  });

  test('a short word is not sure when only its twin is left', async () => {
    const textAnchor = { phrase: 'free', before: 'The first month is ', after: ' for everyone who joins.' };
    const markup =
      '<p id="a">The first month is gratis for everyone who joins. Support stays free as ever.</p>';
    expect(await outcomeOf({ selector: '#a', textAnchor }, markup)).toBe('moved on a');
  });

  test('a phrase alone is enough, unless the page had it twice', async () => {
    const { textAnchor } = target;
    expect(await outcomeOf({ textAnchor }, edited('', ''))).toBe('exact on a');
    expect(await outcomeOf({ textAnchor: { ...textAnchor, repeated: true } }, edited('', ''))).toBe(
      'orphaned',
    );
  });
});

describe('a gap as margo-dev 0.0.20 wrote it', () => {
  const target = {
    selector: 'main:nth-of-type(1) > h2',
    text: 'PricesBilled once a year, and less for...',
    role: 'h2',
    gapAnchor: {
      first: { selector: 'main > h2', text: 'Prices', role: 'h2' },
      second: { selector: 'p#small-print', text: 'Billed yearly', role: 'p' },
      axis: 'vertical',
    },
  };
  const [first, second] = ['<h2 id="a">Prices</h2>', '<p id="small-print">Billed yearly</p>'];

  test.each([
    ['unchanged', first + second, 'exact on a'],
    ['now side by side', `<div style="display:flex;gap:9px">${first}${second}</div>`, 'exact on a'],
    ['with something put into it', `${first}<div>Sale!</div>${second}`, 'moved on a'],
    ['with one end gone', second, 'moved on small-print'],
    ['out of sight', `<div hidden>${first}${second}</div>`, 'hidden on a'],
    ['with both ends gone', '<nav>Home</nav>', 'orphaned'],
  ])('%s', async (_, markup, outcome) => {
    expect(await outcomeOf(target, markup)).toBe(outcome);
  });
});
