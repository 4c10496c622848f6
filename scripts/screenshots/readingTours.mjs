import { ANSWERED } from './setting.mjs';

/** @typedef {import('./photographStates.mjs').Tour} Tour */

/** @type {(plan: number, part: string, text: string) => object} */
const onPlan = (plan, part, text) => ({ url: '/plans', selector: `.plan:nth-child(${plan}) ${part}`, text });
const PRICE = onPlan(1, '.price > strong', '$240');

/** @type {Tour} */
const review = {
  async walk({ arrive, press, stage, page }, shoot) {
    await arrive(`/#margo=${ANSWERED}`, '.fix');
    await shoot('ready');
    await press('.record', '.review input');
    await shoot('decision');
    await stage('fix?*', { place: 'elsewhere', commit: '0'.repeat(40) });
    await page.route('**/__margo/git-state', async (route) => {
      const state = await (await route.fetch()).json();
      await route.fulfill({ json: { ...state, behind: 1, newerVersion: { canUpdate: true } } });
    });
    await arrive(`/#margo=${ANSWERED}`, '.fix');
    await shoot('not-in-this-copy');
    await press('.review .actions .outlined', '.reopens');
    await shoot('not-yet');
  },
};

/** @type {Tour} */
const thread = {
  comments: {
    'c-suggested': {
      author: 'design@example.test',
      authorName: 'Sample Designer',
      role: 'designer',
      status: 'in-progress',
      target: onPlan(1, '> h2', 'Counter'),
      suggestion: [
        { property: 'text', before: 'Counter', after: 'Kiosk' },
        { property: 'color', before: '#1c1f1d', after: '#1d6b54' },
      ],
      body: 'Two things, @pm:\n\n- a **plainer** name\n- the `brand` colour',
    },
    'c-crowd-1': { target: PRICE, type: 'question', body: 'Does this include delivery?' },
    'c-crowd-2': { target: PRICE, status: 'blocked', body: 'Show the yearly price too.' },
    'c-crowd-3': { target: PRICE, body: 'Use the customer’s currency.' },
    'c-crowd-4': { target: PRICE, type: 'discussion', body: 'Is this too low?' },
    'c-moved': {
      target: {
        ...onPlan(2, '> .muted', 'For a busy bar with regulars.'),
        textAnchor: { phrase: 'two grinders' },
      },
      body: 'Not every café has these.',
    },
    'c-orphan': {
      target: { url: '/plans', selector: '#banner', role: 'img', text: 'Summer sale' },
      body: 'The banner is blurry on large screens.',
    },
  },
  async walk({ arrive, press, openThread }, shoot) {
    await arrive('/plans', '.cluster');
    await shoot('cluster');
    await press('.cluster', '[data-spread]');
    await shoot('cluster-spread');
    await openThread('c-suggested', '.suggestion');
    await shoot('thread');
    await press('.overflow > button', '.menu');
    await shoot('menu');
    await press('.menu button:last-child', '.confirm');
    await shoot('delete');
    await press('.confirm button');
    await press('.overflow > button', '.menu');
    await press('.menu button:nth-last-child(2)', '.editor');
    await shoot('edit');
    await press('.editor .actions button');
    await openThread('c-moved', '.notice .button + .button');
    await shoot('moved');
    await openThread('c-orphan', '.thread:not(.floating) .notice');
    await shoot('orphaned');
  },
};

/** @type {Tour} */
const hidden = {
  comments: {
    'c-hidden': {
      target: {
        url: '/orders',
        selector: '#new-order-title',
        role: 'heading',
        text: 'Add an order',
        viewContext: { panel: { role: 'dialog', label: 'Add an order' } },
      },
      body: 'Call this “New order”, as the button does.',
    },
  },
  async walk({ arrive }, shoot) {
    await arrive('/orders#margo=c-hidden', '.thread .notice');
    await shoot('thread');
  },
};

/** @type {Tour} */
const empty = {
  async walk({ arrive, press, page }, shoot) {
    // The demo comes with comments, so the server is asked for those of someone who has written none.
    await page.route(/__margo\/(list|outline)\?/, (route) =>
      route.continue({ url: `${route.request().url()}&author=nobody@example.test` }),
    );
    await arrive('/');
    await press('.toolbar .inbox', '.empty h3');
    await shoot('inbox');
  },
};

/** @type {Tour} */
const inbox = {
  comments: {
    ...thread.comments,
    'c-unreadable': '---\nstatus: nearly\n---\n\nA file with a mistake in it.\n',
  },
  async walk({ arrive, press, find, see }, shoot) {
    await arrive('/plans');
    await press('.toolbar .inbox', '.inbox h4');
    await shoot('list');
    await press('.notice summary');
    await find('.inbox h4').evaluate((heading) => heading.scrollIntoView());
    await shoot('orphans');
    await press('.inbox-controls .button', '.chip');
    await find('.chip select').selectOption('blocked');
    await find('[data-margo-row=c-moved]').waitFor({ state: 'detached' });
    await shoot('filters-and-unreadable');
    await find('.chip select').selectOption('');
    await press('.inbox-controls .button');
    await find('.search input').fill('brand');
    await see('[data-margo-row=c-suggested]');
    await find('[data-margo-row=c-moved]').waitFor({ state: 'detached' });
    await shoot('search');
    await find('.search input').fill('teapot');
    await see('.empty .more');
    await shoot('no-match');
  },
};

/** @type {Tour} */
const bulk = {
  writes: true,
  async walk({ arrive, press, find }, shoot) {
    await arrive('/');
    await press('.toolbar .inbox', '.row');
    await press('li .tick', '.bulk');
    await press('li:nth-child(2) .tick');
    await shoot('selected');
    await press('.bulk .primary', '.bulk[data-tone]');
    await shoot('undo');
    await press('.bulk .outlined');
    await find('.bulk').waitFor({ state: 'detached' });
  },
};

/** @type {Tour} */
const conflict = {
  comments: {
    'c-conflict': {
      target: { url: '/orders', selector: 'h1', text: 'Orders' },
      conflicts: [{ field: 'body', revision: '0-00000000', value: 'Call this “Deliveries”.' }],
      body: 'Call this “All orders”.',
    },
  },
  async walk({ arrive }, shoot) {
    await arrive('/orders#margo=c-conflict', '.thread .scroll .notice');
    await shoot('choice');
  },
};

/** A conflict shows in the toolbar from then on, so it comes last. @type {Record<string, Tour>} */
export const READING_TOURS = { review, thread, bulk, empty, inbox, hidden, conflict };
