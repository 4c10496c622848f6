import { describe, expect, test } from 'vitest';
import { browser, captureIn, FOUND, it, resolveIn, testChanges, useLab } from './lab.ts';

useLab();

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
