import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { build } from 'vite';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser } from '../support/browser.ts';

let browser: Browser;
let page: Page;

beforeAll(async () => {
  const entry = join(import.meta.dirname, '../../packages/overlay/src/anchor/index.ts');
  const [bundle] = await build({
    configFile: false,
    logLevel: 'silent',
    build: { write: false, lib: { entry, name: 'anchor', formats: ['iife'] } },
  });
  browser = await launchBrowser();
  page = await browser.newPage();
  await page.addScriptTag({ content: bundle.output[0].code });
});

afterAll(() => browser?.close());

/** Captures the element marked `data-it`. */
function captureIn(markup) {
  return page.evaluate((markup) => {
    document.body.innerHTML = markup;
    return anchor.capture(document.querySelector('[data-it]'));
  }, markup);
}

/** The state, and whether the element found is the one marked `data-it`. */
function resolveIn(markup, target) {
  return page.evaluate(
    ([markup, target]) => {
      document.body.innerHTML = markup;
      const { element, state } = anchor.resolve(target);
      if (!element) return state;
      return `${state} on ${element.hasAttribute('data-it') ? 'it' : 'another'}`;
    },
    [markup, target],
  );
}

const table = (...names) =>
  `<table>${names.map((name) => `<tr><td>${name}<td><button ${name === 'Beta' ? 'data-it' : ''}>Edit</button>`).join('')}</table>`;

describe('after a change', () => {
  test.each([
    [
      'text and role find an element that was moved and wrapped',
      '<button data-it>Buy now</button>',
      '<button>Cancel</button><a href="/">Buy now</a><div><button data-it>Buy now</button></div>',
      'exact on it',
    ],
    [
      'a test id finds an element that was reworded',
      '<button data-it data-testid="buy">Buy now</button>',
      '<button>Cancel</button><button data-it data-testid="buy">Subscribe</button>',
      'exact on it',
    ],
    [
      'a selector that names nothing is not trusted against the text',
      '<button data-it>Buy now</button>',
      '<button data-it>Subscribe</button>',
      'moved on it',
    ],
    [
      'position is the last resort',
      '<button data-it id="buy">Buy now</button>',
      '<button data-it>Subscribe</button><br><button>Cancel</button>',
      'moved on it',
    ],
    [
      'an element that is gone is orphaned',
      '<button data-it id="buy">Buy now</button>',
      '<p>Sold out</p>',
      'orphaned',
    ],
    [
      'an element in a closed view is hidden',
      '<button data-it>Buy now</button>',
      '<div hidden><button data-it>Buy now</button></div>',
      'hidden on it',
    ],
    [
      'twins are told apart by their row',
      table('Alpha', 'Beta', 'Gamma'),
      table('Beta', 'Gamma', 'Alpha'),
      'exact on it',
    ],
    [
      'the twin of a removed row is never exact',
      table('Alpha', 'Beta'),
      table('Alpha', 'Gamma'),
      'moved on another',
    ],
    ['nor is the last twin left', table('Beta', 'Alpha'), table('Alpha'), 'moved on another'],
    [
      'an icon button is known by its label',
      '<button aria-label="Print"></button><button data-it aria-label="Share"></button>',
      '<button data-it aria-label="Share"></button><button aria-label="Print"></button>',
      'exact on it',
    ],
    [
      'an element without text is found on an unchanged page',
      '<p>Intro</p><hr><hr data-it>',
      '<p>Intro</p><hr><hr data-it>',
      'exact on it',
    ],
  ])('%s', async (_, before, after, expected) => {
    expect(await resolveIn(after, await captureIn(before))).toBe(expected);
  });
});

describe('targets that margo did not capture', () => {
  const markup = '<div><h1 data-it>Plans for <b>every</b> team</h1></div><p>Other</p>';

  test.each([
    ['a tag as the role and text cut short', { role: 'h1', text: 'Plans for eve...' }],
    ['text alone', { text: 'Plans for every team' }],
    ['a selector alone', { selector: 'div > h1' }],
    ['a malformed selector', { selector: 'h1[[', role: 'heading', text: 'Plans for every team' }],
  ])('%s', async (_, target) => {
    expect(await resolveIn(markup, { url: '/', ...target })).toBe('exact on it');
  });

  test('a target with nothing to go by is orphaned', async () => {
    expect(await resolveIn(markup, { url: '/' })).toBe('orphaned');
  });

  test('counting rows is not enough to be sure of a twin', async () => {
    const target = { url: '/', selector: 'tr:nth-child(2) button', role: 'button', text: 'Edit' };
    expect(await resolveIn(table('Beta', 'Alpha'), target)).toBe('moved on another');
  });
});

describe('capture', () => {
  test('prefers a test id and skips a generated id', async () => {
    expect(await captureIn('<a data-it data-testid="docs" href="/">Read\n the docs</a>')).toMatchObject({
      selector: '[data-testid="docs"]',
      text: 'Read the docs',
      role: 'link',
    });
    expect((await captureIn('<button data-it id="_r_1_">Go</button>')).selector).not.toContain('_r_');
  });

  test.each([
    '<label>Password <input data-it value="secret"></label>',
    '<form data-it>Notes <textarea>secret</textarea><div contenteditable>secret</div></form>',
    '<div contenteditable><p data-it>secret</p><p>secret too</p></div>',
  ])('leaves out what was typed in %s', async (markup) => {
    expect(JSON.stringify(await captureIn(markup))).not.toContain('secret');
  });
});
