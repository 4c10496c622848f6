import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Lab } from '../../bench/anchors/support/Lab.ts';
import { sharesOf, TARGETS } from '../../bench/anchors/support/outcome.ts';

let browser: Lab;

beforeAll(async () => {
  browser = await Lab.open();
  await browser.page.evaluate(() => {
    window.show = (markup) => {
      document.body.setHTMLUnsafe(markup);
      for (const frame of document.querySelectorAll('iframe[data-content]')) {
        frame.contentDocument.body.innerHTML = frame.dataset.content;
      }
    };
    window.findIt = (root = document) =>
      root.querySelector('[data-it]') ??
      [...root.querySelectorAll('*')]
        .flatMap((element) => element.shadowRoot ?? element.contentDocument ?? [])
        .map((inner) => findIt(inner))
        .find(Boolean);
    window.answer = (target, root) => {
      const { element, state } = lab.resolve(target, root);
      return element ? `${state} on ${element.hasAttribute('data-it') ? 'it' : 'another'}` : state;
    };
  });
});

afterAll(() => browser?.close());

/** Captures the element marked `data-it`. */
function captureIn(markup) {
  return browser.page.evaluate((markup) => {
    show(markup);
    return JSON.parse(JSON.stringify(lab.capture(findIt())));
  }, markup);
}

/** The state, and whether the element found is the one marked `data-it`. */
function resolveIn(markup, target) {
  return browser.page.evaluate(
    ([markup, target]) => {
      show(markup);
      return answer(target);
    },
    [markup, target],
  );
}

function testChanges(cases) {
  test.each(cases)('%s', async (_, before, after, expected) => {
    expect(await resolveIn(after, await captureIn(before))).toMatch(expected);
  });
}

const FOUND = /^(exact|moved) on it$/;
const it = (isIt) => (isIt ? 'data-it' : '');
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
      'Japanese is matched without spaces',
      '<p>ようこそ</p><p data-it>注文の履歴を確認できます</p>',
      '<p>お知らせがあります</p><p>ようこそ</p><p data-it>注文の履歴をここで確認できます</p>',
      FOUND,
    ],
  ]);

  test('generated apps and changes meet the targets', async () => {
    // The weights are fitted on other seeds.
    const outcomes = await browser.runTrials(2_000_000, 1200, {});
    const { right, wrong, wrongAmongExact } = sharesOf(outcomes);
    expect(outcomes.length).toBeGreaterThan(1150);
    expect(right).toBeGreaterThanOrEqual(TARGETS.right);
    expect(wrong).toBeLessThanOrEqual(TARGETS.wrong);
    expect(wrongAmongExact).toBeLessThan(TARGETS.wrongAmongExact);
  }, 180_000);
});

describe('views', () => {
  const form = (isIt) => `<label>Street <input></label><button ${it(isIt)}>Save</button>`;
  const tabs = (selected, names = ['Billing', 'Shipping']) =>
    `<div role="tablist">${names.map((name) => `<button role="tab" aria-selected="${name === selected}">${name}</button>`).join('')}</div>
     <div role="tabpanel">${form(selected === 'Billing')}</div>`;
  const dialog = (title, content) =>
    `<button>Open</button><div role="dialog"><h2>${title}</h2>${content}</div>`;
  const accordion = (isOpen, content) =>
    `<h3><button aria-expanded="${isOpen}">Returns</button></h3>${content}<h3><button aria-expanded="false">Delivery</button></h3>`;
  const policy = '<p data-it>Within thirty days</p>';
  const phoneMenu =
    '<button aria-controls="menu" aria-expanded="false">Menu</button><nav id="menu"><a data-it href="/a">Plans</a></nav>';

  testChanges([
    [
      'a hidden ancestor',
      '<button data-it>Buy</button>',
      '<div hidden><button data-it>Buy</button></div>',
      'hidden on it',
    ],
    [
      'a closed dialog element',
      `<dialog open>${policy}</dialog>`,
      `<dialog>${policy}</dialog>`,
      'hidden on it',
    ],
    [
      'closed details',
      `<details open><summary>Returns</summary>${policy}</details>`,
      `<details><summary>Returns</summary>${policy}</details>`,
      'hidden on it',
    ],
    ['an open tab', tabs('Billing'), tabs('Billing'), 'exact on it'],
    ['an unmounted tab, while another shows the same form', tabs('Billing'), tabs('Shipping'), /^hidden$/],
    [
      'a tab that was removed',
      `${tabs('Billing').replace('Save', 'Pay now')}`,
      '<div role="tablist"><button role="tab" aria-selected="true">Help</button></div>',
      'orphaned',
    ],
    [
      'an element removed from its open tab',
      tabs('Billing'),
      tabs('Billing').replace(/<button data-it.*button>/, ''),
      'orphaned',
    ],
    [
      'an unmounted dialog',
      dialog('New order', form(true)),
      '<button>Open</button><button>Save</button>',
      /^hidden$/,
    ],
    [
      'another dialog with the same button',
      dialog('New order', '<button data-it>Cancel</button>'),
      dialog('Sign out', '<button>Cancel</button>'),
      /^hidden$/,
    ],
    [
      'an element removed from its open dialog',
      dialog('New order', policy),
      dialog('New order', ''),
      'orphaned',
    ],
    [
      'a tab in an unmounted dialog',
      dialog('Addresses', tabs('Billing')),
      '<button>Open</button>',
      /^hidden$/,
    ],
    ['an unmounted accordion', accordion(true, `<div>${policy}</div>`), accordion(false, ''), /^hidden$/],
    [
      'an accordion folded to no height',
      accordion(true, `<div>${policy}</div>`),
      accordion(false, `<div style="height:0;overflow:hidden">${policy}</div>`),
      'hidden on it',
    ],
    ['a menu that shows although its button says closed', phoneMenu, phoneMenu, 'exact on it'],
  ]);

  test('the target says where it lives', async () => {
    expect((await captureIn(dialog('Addresses', tabs('Billing')))).viewContext).toEqual({
      panel: { role: 'tabpanel', label: 'Billing' },
      outer: [{ role: 'dialog', label: 'Addresses' }],
      nearestHeading: 'Addresses',
    });
  });
});

describe('shadow roots and iframes', () => {
  const shadow = (content, light = '') =>
    `<x-box><template shadowrootmode="open">${content}</template>${light}</x-box>`;
  const cards = (...names) =>
    names
      .map((name) =>
        shadow(`<h3><slot></slot></h3>${shadow(`<button ${it(name === 'Beta')}>Edit</button>`)}`, name),
      )
      .join('');
  const frame = (title, isIt) =>
    `<iframe title="${title}" data-content="<button ${it(isIt)}>Pay</button>"></iframe>`;

  testChanges([
    [
      'nested shadow roots, told apart by slotted text',
      cards('Alpha', 'Beta', 'Gamma'),
      cards('Beta', 'Gamma', 'Alpha'),
      'exact on it',
    ],
    ['a removed host', cards('Alpha', 'Beta', 'Gamma'), cards('Alpha', 'Gamma'), 'orphaned'],
    [
      'the right one of two iframes',
      frame('Card', true) + frame('Bank'),
      `<button>Pay</button>${frame('Bank')}${frame('Card', true)}`,
      'exact on it',
    ],
    ['a hidden iframe', frame('Card', true), `<div hidden>${frame('Card', true)}</div>`, 'hidden on it'],
    ['a removed iframe', frame('Card', true), '<button>Pay</button>', 'orphaned'],
  ]);

  test('basic fields reach into both', async () => {
    expect(await resolveIn(frame('Card', true), { text: 'Pay' })).toBe('exact on it');
    expect(await resolveIn(shadow('<b id="sum" data-it>12</b>'), { selector: '#sum' })).toBe('exact on it');
  });
});

test('answers follow synchronous changes, and keep within the root', async () => {
  const answers = await browser.page.evaluate(() => {
    show('<main><button data-it>Buy now</button></main><aside></aside>');
    const [button, aside] = [findIt(), document.querySelector('aside')];
    const target = lab.capture(button);
    const sheet = new CSSStyleSheet();
    document.adoptedStyleSheets = [sheet];
    return [
      answer(target, button.parentElement),
      answer(target, aside),
      ...[
        () => sheet.insertRule('main { display: none }'),
        () => button.remove(),
        () => aside.attachShadow({ mode: 'open' }).append(button),
        () => button.remove(),
        () => sheet.deleteRule(0),
      ].map((change) => {
        change();
        return answer(target);
      }),
    ];
  });
  expect(answers).toEqual([
    'exact on it',
    'orphaned',
    'hidden on it',
    'orphaned',
    expect.stringMatching(FOUND),
    'orphaned',
    'orphaned',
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

describe('capture', () => {
  test('prefers a test id', async () => {
    expect(await captureIn('<a data-it data-testid="docs" href="/">Read\n the docs</a>')).toMatchObject({
      selector: '[data-testid="docs"]',
      text: 'Read the docs',
      role: 'link',
    });
  });

  test.each(['_r_1_', ':r1:', 'radix-«r5»', 'mui-42', 'a3f9c2e1'])(
    'skips the generated id %s',
    async (id) => {
      expect(JSON.stringify(await captureIn(`<button data-it id="${id}">Go</button>`))).not.toContain(id);
    },
  );

  test('keeps what an author wrote of class names', async () => {
    const classes = 'btn-primary Card_title__aB3dE _price_1x2y3_12 css-1q2w3e sc-bdVaJa gXkLmP is-active';
    expect((await captureIn(`<p data-it class="${classes}">Go</p>`)).fingerprint.classes).toBe(
      'btn-primary Card-title price',
    );
  });

  test.each([
    '<label>Password <input data-it value="secret"></label>',
    '<form data-it>Notes <textarea>secret</textarea><div contenteditable>secret</div></form>',
    '<div contenteditable><h2>secret</h2><a data-it id="secret" href="/secret">secret</a><img alt="secret"></div>',
    '<ul><li><div contenteditable><h3>secret</h3></div><button data-it>Go</button><textarea>secret</textarea><li>Other</ul>',
    '<h2 id="name" contenteditable>secret</h2><div role="dialog" aria-labelledby="name"><button data-it>Go</button></div>',
    '<div><input data-it value="secret" data-value="secret"><div style="visibility:hidden">secret</div></div>',
    '<div contenteditable><x-chip><template shadowrootmode="open"><b data-it>secret</b></template></x-chip></div>',
    '<a data-it href="/join?token=secret&page=2">Join at /join?token=secret</a>',
    '<form action="/in?code=secret"><img data-it src="https://me:secret@example.test/a.png?sig=secret"></form>',
    '<iframe src="about:blank?token=secret" data-content="<p data-it>Hello</p>"></iframe>',
  ])('leaves out what is private in %s', async (markup) => {
    expect(JSON.stringify(await captureIn(markup))).not.toContain('secret');
  });
});
