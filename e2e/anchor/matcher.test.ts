import { describe, expect, test } from 'vitest';
import { captureIn, FOUND, it, resolveIn, testChanges, useLab } from './lab.ts';

useLab();

const table = (...names) =>
  `<table>${names.map((name) => `<tr><td>${name}<td><button ${it(name === 'Beta')}>Edit</button>`).join('')}</table>`;
const orders = (...ids) =>
  `<h1>Orders</h1><ul>${ids.map((id, row) => `<li><b>Order ${id}</b> <i>Paid</i> <button data-testid="edit-${row}" ${it(id === 2)}>Edit</button>`).join('')}</ul>`;
const titles = (...names) =>
  `<h1>Fruit</h1><ul>${names.map((name) => `<li ${it(name === 'Item 2')}>${name}`).join('')}</ul>`;

describe('after a change', () => {
  testChanges([
    [
      'text and role find an element that was moved and wrapped',
      '<button data-it>Buy now</button>',
      '<button>Cancel</button><a href="/">Buy now</a><div><button data-it>Buy now</button></div>',
      'exact on it',
    ],
    [
      'text and role win over the selector',
      '<button data-it id="first">Buy now</button><button id="second">Cancel</button>',
      '<button id="first">Cancel</button><button data-it id="second">Buy now</button>',
      FOUND,
    ],
    [
      'a test id finds an element that was reworded',
      '<button data-it data-testid="buy">Buy now</button>',
      '<button>Cancel</button><button data-it data-testid="buy">Subscribe</button>',
      'exact on it',
    ],
    [
      'its place alone finds a reworded element, but is not sure',
      '<button data-it>Buy now</button>',
      '<button data-it>Subscribe</button>',
      'moved on it',
    ],
    [
      'an element that is gone is orphaned',
      '<button data-it id="buy">Buy now</button>',
      '<p>Sold out</p>',
      'orphaned',
    ],
    [
      'the neighbour that takes its place is not taken for it',
      '<div><button data-it>Export</button><button>Print</button></div>',
      '<div><button>Print</button></div>',
      'orphaned',
    ],
    [
      'twins are told apart by their row',
      table('Alpha', 'Beta', 'Gamma'),
      table('Beta', 'Gamma', 'Alpha'),
      'exact on it',
    ],
    ['also in a list filtered down to one', table('Alpha', 'Beta', 'Gamma'), table('Beta'), 'exact on it'],
    ['a twin in the place of a removed row', table('Alpha', 'Beta'), table('Alpha', 'Gamma'), 'orphaned'],
    ['the last twin left', table('Beta', 'Alpha'), table('Alpha'), 'orphaned'],
    ['the only row, replaced', table('Beta'), table('Alpha'), 'orphaned'],
    ['test ids that count rows, after sorting', orders(1, 2, 3), orders(2, 3, 1), FOUND],
    ['test ids that count rows, after the next moves up', orders(1, 2, 3), orders(1, 3, 4), 'orphaned'],
    [
      'an item that differs by its number only',
      titles('Item 1', 'Item 2', 'Item 3'),
      titles('Item 1', 'Item 3', 'Item 4'),
      'orphaned',
    ],
    [
      'an icon button is known by its label',
      '<button aria-label="Print"></button><button data-it aria-label="Share"></button>',
      '<button data-it aria-label="Share"></button><button aria-label="Print"></button>',
      'exact on it',
    ],
    [
      'or by its drawing',
      '<button><svg><path d="M0 0h24"/><path d="M1 2"/></svg></button><button data-it><svg><path d="M0 0h24"/><path d="M3 4"/></svg></button>',
      '<button data-it><svg><path d="M0 0h24"/><path d="M3 4"/></svg></button><button><svg><path d="M0 0h24"/><path d="M1 2"/></svg></button>',
      FOUND,
    ],
    [
      'an element without text is found on an unchanged page',
      '<p>Intro</p><hr><hr data-it>',
      '<p>Intro</p><hr><hr data-it>',
      FOUND,
    ],
    [
      'of two perfect copies, neither is exact',
      '<main><p>Intro</p><button data-it>Go</button></main>',
      '<div><section><p>Intro</p><button>Go</button></section><section><p>Intro</p><button>Go</button></section></div>',
      /^(moved|orphaned)/,
    ],
    [
      'a box is known by its image, wherever the file is kept',
      '<div><img src="img/oak.png"></div><div data-it><img src="img/elm.png"></div>',
      '<div data-it><img src="/assets/elm-a1b2c3.webp?v=2"></div><div><img src="/assets/oak-d4e5f6.webp?v=2"></div>',
      FOUND,
    ],
    [
      'Japanese is matched without spaces',
      '<p>ようこそ</p><p data-it>注文の履歴を確認できます</p>',
      '<p>お知らせがあります</p><p>ようこそ</p><p data-it>注文の履歴をここで確認できます</p>',
      FOUND,
    ],
  ]);
});

describe('targets that margo did not capture', () => {
  const markup = '<div><h1 data-it id="title">Plans for <b>every</b> team</h1></div><p>Other</p>';
  const text = 'Plans for every team';

  test.each([
    ['a tag as the role and text cut short', { role: 'h1', text: 'Plans for eve...' }, 'exact on it'],
    ['text alone', { text }, 'exact on it'],
    ['a selector alone', { selector: 'div > h1' }, 'exact on it'],
    ['text and role before the selector', { selector: 'p', role: 'heading', text }, 'exact on it'],
    ['a naming selector after a rewording', { selector: '#title', role: 'heading', text: 'Pricing' }, FOUND],
    ['a malformed selector', { selector: 'h1[[', role: 'heading', text }, 'exact on it'],
    [
      'malformed signals',
      { text, coords: 'here', viewContext: { panel: 3 }, fingerprint: [] },
      'exact on it',
    ],
    [
      'a malformed fingerprint',
      {
        text,
        role: 'heading',
        fingerprint: { tag: 'h1', row: { keys: 7 }, path: {}, landmarks: [null], attributes: 'x' },
      },
      FOUND,
    ],
    ['nothing to go by', {}, 'orphaned'],
    ['text that is gone', { role: 'heading', text: 'Pricing' }, 'orphaned'],
  ])('%s', async (_, target, expected) => {
    expect(await resolveIn(markup, { url: '/', ...target })).toMatch(expected);
  });

  test('position is the last resort', async () => {
    const { coords, role } = await captureIn('<button data-it>Buy now</button>');
    const target = { selector: '#buy', text: 'Buy now', role, coords };
    expect(await resolveIn('<button data-it>Buy one</button><br><br><button>Cancel</button>', target)).toBe(
      'moved on it',
    );
  });

  test('counting rows is not enough to be sure of a twin', async () => {
    const target = { url: '/', selector: 'tr:nth-child(2) button', role: 'button', text: 'Edit' };
    expect(await resolveIn(table('Beta', 'Alpha'), target)).toBe('moved on another');
  });
});
