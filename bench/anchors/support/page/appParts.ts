// The markup of a made-up app. `data-class` and `data-auto-id` become real names in `applyNames`.
import type { Random } from './Random.ts';

const NOUNS =
  'Order Invoice Project Report Member Ticket Device Plan Release Campaign Course Folder Payment Review Shipment Budget'.split(
    ' ',
  );
const VERBS = 'Edit Delete Share Export Archive Open Duplicate Approve Print Assign Download Invite'.split(
  ' ',
);
const TRAITS = 'Weekly Shared Private Recent Pending Annual Custom Default Remote Urgent Starter Team'.split(
  ' ',
);
const FILLER =
  'the your all new each can will be with for from when account data changes people time work settings list keep see find send'.split(
    ' ',
  );
const STATUSES = ['Paid', 'Open', 'Late', 'Draft'];
const FIELDS = ['Name', 'Email', 'Phone', 'Company', 'Street', 'City', 'Country', 'Website'];
const BLOCKS = ['table', 'table', 'cards', 'cards', 'tasks', 'form', 'figures', 'prose', 'toolbar'] as const;

type TestIds = 'none' | 'shared' | 'by index' | 'by record';

const slug = (text: string): string => text.toLowerCase().replace(/\W+/g, '-');
const el = (tag: string, name: string, content = '', attributes = ''): string =>
  `<${tag} data-class="${name}" ${attributes}>${content}</${tag}>`;

export class AppParts {
  readonly #random: Random;
  readonly #testIds: TestIds;

  constructor(random: Random) {
    this.#random = random;
    this.#testIds = random.pick(['none', 'none', 'none', 'shared', 'by index', 'by record']);
  }

  #some(words: string[], low: number, high: number): string[] {
    return this.#random.shuffle(words).slice(0, this.#random.between(low, high));
  }

  #repeat(low: number, high: number, make: (index: number) => string): string {
    return Array.from({ length: this.#random.between(low, high) }, (_, index) => make(index)).join('');
  }

  #title(): string {
    return `${this.#random.pick(TRAITS)} ${this.#random.pick(NOUNS).toLowerCase()}s`;
  }

  #sentence(): string {
    return `${this.#random.pick(NOUNS)} ${this.#some(FILLER, 4, 14).join(' ')}.`;
  }

  #name(): string {
    return `${this.#random.word()} ${this.#random.word()}`.replace(/\b\w/g, (letter) => letter.toUpperCase());
  }

  #testId(name: string, index?: number, record = ''): string {
    if (this.#testIds === 'none') return '';
    const suffix = { shared: '', 'by index': `-${index}`, 'by record': `-${slug(record)}` }[this.#testIds];
    return `data-testid="${slug(name)}${index === undefined ? '' : suffix}"`;
  }

  #icon(name: string): string {
    const drawing = [...name].map((letter) => letter.charCodeAt(0) % 16).join(' ');
    return `<svg width="16" height="16"><path d="M${drawing}"></path></svg>`;
  }

  /** Buttons with text, with an icon and a label, or with an icon alone. */
  #actions(): (index?: number, record?: string) => string {
    const verbs = this.#some(VERBS, 1, 3);
    const style = this.#random.pick(['text', 'text', 'label', 'icon']);
    return (index, record) =>
      verbs
        .map((verb) => {
          const label = style === 'label' ? `aria-label="${verb}"` : '';
          return el(
            'button',
            'button',
            style === 'text' ? verb : this.#icon(verb),
            `data-auto-id ${label} ${this.#testId(verb, index, record)}`,
          );
        })
        .join('');
  }

  nav(): string {
    const isList = this.#random.chance(0.5);
    const links = this.#some(NOUNS, 3, 7).map((noun) =>
      el('a', 'nav-link', `${noun}s`, `href="/${slug(noun)}s"`),
    );
    const content = isList
      ? `<ul data-list>${links.map((link) => `<li>${link}</li>`).join('')}</ul>`
      : links.join(' ');
    return el('nav', 'nav', content, isList ? '' : 'data-list');
  }

  table(): string {
    const random = this.#random;
    const [noun, first, actions] = [random.pick(NOUNS), random.pick([1, 1001]), this.#actions()];
    const people = Array.from({ length: 4 }, () => this.#name());
    const keyOf = random.pick([
      (index: number) => `${noun} ${first + index}`,
      (index: number) => `#${first + index}`,
      () => this.#name(),
    ]);
    const columns = random
      .shuffle([
        () => `<span translate="no">${random.pick(people)}</span>`,
        () => el('span', 'badge', random.pick(STATUSES)),
        () => `$${random.between(5, 900)}.00`,
        () => `2026-03-${random.between(10, 20)}`,
      ])
      .slice(0, random.between(0, 4));
    const hasCheckbox = random.chance(0.3);
    const [table, body, row, cell] = random.chance(0.75)
      ? ['table', 'tbody', 'tr', 'td']
      : ['div', 'div', 'div', 'div'];
    const rows = this.#repeat(2, random.pick([4, 10, 30]), (index) => {
      const key = keyOf(index);
      const cells = [
        ...(hasCheckbox ? ['<input type="checkbox" data-auto-id>'] : []),
        key,
        ...columns.map((make) => make()),
        actions(index, key),
      ];
      const content = cells.map((it) => el(cell, 'cell', it, it === key ? 'translate="no"' : '')).join('');
      return el(
        row,
        'row',
        content,
        `${this.#testId(`${noun} row`, index, key)} ${row === 'div' ? 'style="display:flex;gap:24px"' : ''}`,
      );
    });
    const head = this.#some(FIELDS, columns.length + 2, columns.length + 2).map(
      (field) => `<th>${field}</th>`,
    );
    return el(
      table,
      'table',
      (table === 'table' ? `<thead><tr>${head.join('')}</tr></thead>` : '') +
        el(body, 'rows', rows, 'data-list="records"'),
      'style="width:100%"',
    );
  }

  cards(): string {
    const random = this.#random;
    const [actions, tag, hasImage, hasLink] = [
      this.#actions(),
      random.pick(['div', 'article']),
      random.chance(0.5),
      random.chance(0.4),
    ];
    const blurb = random.chance(0.3) && this.#sentence();
    const cards = this.#repeat(2, 8, (index) => {
      const name = this.#name();
      const image = hasImage ? `<img width="80" height="40" alt="${name}" translate="no">` : '';
      const link = hasLink ? el('a', 'more', 'Learn more', `href="/items/${slug(name)}"`) : '';
      const body =
        el('h3', 'card-title', name, 'translate="no"') +
        el('p', 'card-text', blurb || this.#sentence()) +
        el('span', 'price', `$${random.between(1, 9)}9`);
      return el(
        tag,
        'card',
        image + el('div', 'card-body', body) + el('div', 'card-footer', actions(index, name) + link),
        'style="width:240px"',
      );
    });
    return el('div', 'grid', cards, 'data-list="records" style="display:flex;flex-wrap:wrap;gap:16px"');
  }

  tasks(): string {
    const [actions, isNumbered, hasCheckbox] = [
      this.#actions(),
      this.#random.chance(0.3),
      this.#random.chance(0.6),
    ];
    const items = this.#repeat(2, 9, (index) => {
      const task = isNumbered ? `Task ${index + 1}` : `${this.#random.pick(VERBS)} ${this.#random.word()}`;
      return el(
        'li',
        'task',
        (hasCheckbox ? '<input type="checkbox">' : '') +
          el('span', 'task-name', task, 'translate="no"') +
          actions(index, task),
      );
    });
    return el('ul', 'tasks', items, 'data-list="records"');
  }

  form(): string {
    const [isNamed, isNested] = [this.#random.chance(0.6), this.#random.chance(0.5)];
    const fields = this.#some(FIELDS, 2, 6).map((field) => {
      const input = `<input data-class="input" data-auto-id ${isNamed ? `name="${slug(field)}"` : ''}>`;
      const hint = this.#random.chance(0.3) ? el('small', 'hint', this.#sentence()) : '';
      return el(
        'div',
        'field',
        (isNested ? el('label', 'label', field + input) : el('label', 'label', field) + input) + hint,
      );
    });
    const buttons =
      el('button', 'button', 'Cancel', 'type="button"') +
      el('button', 'button-primary', 'Save', 'type="submit"');
    return el(
      'form',
      'form',
      el('div', 'fields', fields.join(''), 'data-list') + el('div', 'form-actions', buttons),
    );
  }

  figures(): string {
    const tiles = this.#some(NOUNS, 2, 4).map((noun) =>
      el(
        'div',
        'tile',
        el('p', 'tile-name', `${noun}s`) + el('strong', 'tile-value', `${this.#random.between(10, 9000)}`),
        'style="flex:1"',
      ),
    );
    return el('div', 'tiles', tiles.join(''), 'data-list style="display:flex"');
  }

  prose(): string {
    const action = `${this.#random.pick(VERBS)} ${this.#random.pick(NOUNS).toLowerCase()}`;
    const id = this.#random.chance(0.3) ? `id="${slug(action)}"` : this.#testId(action);
    return (
      this.#repeat(1, 3, () => el('p', 'text', this.#sentence())) + el('button', 'button-primary', action, id)
    );
  }

  toolbar(): string {
    return el('div', 'toolbar', `<input type="search" placeholder="Search">${this.#actions()()}`);
  }

  #block(): string {
    return this[this.#random.pick(BLOCKS)]();
  }

  section(): string {
    const title = this.#title();
    const id = this.#random.chance(0.3) ? `id="${slug(title)}"` : '';
    return el('section', 'section', el('h2', 'section-title', title) + this.#block(), id);
  }

  /** From a handful of elements to several hundred. */
  page(): string {
    if (this.#random.chance(0.15)) return el('main', 'main', `<h1>${this.#title()}</h1>${this.#block()}`);
    const sections = el(
      'div',
      'sections',
      this.#repeat(1, 5, () => this.section()),
      'data-list',
    );
    const main = el('main', 'main', el('h1', 'title', this.#title()) + sections);
    const footer = el('footer', 'footer', el('p', 'legal', this.#sentence()));
    return el('div', 'app', el('header', 'header', this.nav()) + main + footer, 'id="root"');
  }
}
