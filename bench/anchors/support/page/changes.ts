// Each change is aimed at the pinned element, and edits the DOM in place, so the true element stays known.
import { applyNames } from './applyNames.ts';
import { AppParts } from './appParts.ts';
import { renumber, reworded, rowOf, scramble, textNodesIn, twinOf } from './edits.ts';
import type { Random } from './Random.ts';

export interface Scene {
  body: HTMLElement;
  frame: HTMLIFrameElement;
  /** The pinned element. It counts as removed once it is out of the page. */
  pinned: Element;
  namingStyle: number;
  random: Random;
}

/** Returns false, and changes nothing, if it does not apply to this element. */
type Change = (scene: Scene) => boolean;

function withRow(edit: (row: Element, list: Element, random: Random) => void, selector?: string): Change {
  return ({ pinned, random }) => {
    const row = rowOf(pinned, selector);
    const list = row?.parentElement;
    if (!row || !list || list.children.length < 2) return false;
    edit(row, list, random);
    renumber(list);
    return true;
  };
}

function translate({ body, random }: Scene): boolean {
  const dictionary = new Map<string, string>();
  const inOtherWords = (text: string): string =>
    text.replace(
      /\p{L}+/gu,
      (word) => dictionary.get(word) ?? dictionary.set(word, random.word()).get(word) ?? '',
    );
  const keepsData = random.chance(0.7);
  const isKept = (element: Element | null): unknown => keepsData && element?.closest('[translate=no]');
  for (const node of textNodesIn(body)) if (!isKept(node.parentElement)) node.data = inOtherWords(node.data);
  for (const name of ['aria-label', 'placeholder', 'alt', 'title']) {
    for (const element of body.querySelectorAll(`[${name}]`)) {
      if (!isKept(element)) element.setAttribute(name, inOtherWords(element.getAttribute(name) ?? ''));
    }
  }
  return true;
}

/** All but its test id or id is new. */
function rewrite(scene: Scene): boolean {
  const { pinned, body, random } = scene;
  const name = ['data-testid', 'id'].find(
    (it) =>
      /^\D+$/.test(pinned.getAttribute(it) ?? '') && !pinned.matches('[data-auto-id][id]:not([data-testid])'),
  );
  if (
    !name ||
    pinned.children.length ||
    body.querySelectorAll(`[${name}="${pinned.getAttribute(name)}"]`).length > 1
  )
    return false;
  for (const node of textNodesIn(pinned)) node.data = scramble(node.data, random);
  pinned.setAttribute('class', random.word());
  if (random.chance(0.6)) random.pick([body, ...body.querySelectorAll('main,section,header')]).append(pinned);
  return true;
}

const TABLE_PART = 'td,th,tr,tbody,thead,li';
const RECORDS = '[data-list=records]';
const OTHER_TAG: Record<string, string> = {
  button: 'a',
  a: 'button',
  h1: 'h2',
  h2: 'h3',
  h3: 'h4',
  p: 'div',
  span: 'strong',
  section: 'div',
};

export const CHANGES = {
  reorder: withRow((_, list, random) => list.append(...random.shuffle([...list.children]))),
  insert: withRow((row, list, random) => {
    for (let count = random.between(1, 3); count > 0; count--)
      random.pick([row, ...list.children]).before(twinOf(row, random));
  }, RECORDS),
  filter: withRow((row, list, random) => {
    for (const other of [...list.children]) if (other !== row && random.chance(0.6)) other.remove();
  }),
  'remove the row': withRow((row, list, random) => {
    row.remove();
    if (random.chance(0.3)) list.append(...random.shuffle([...list.children]));
  }),
  'next row moves up': withRow((row, list, random) => {
    list.append(twinOf(list.lastElementChild as Element, random));
    (row.nextElementSibling?.nextElementSibling ? row : (list.firstElementChild as Element)).remove();
  }, RECORDS),
  'twin in its place': (scene) =>
    // Where the pinned text is all that names the row, a new row cannot be told from a rewording.
    textNodesIn(rowOf(scene.pinned, RECORDS) ?? scene.pinned).some(
      (node) =>
        node.parentElement?.closest('[translate=no]') &&
        (!scene.pinned.contains(node) || scene.pinned === rowOf(scene.pinned)),
    ) && withRow((row, _, random) => row.replaceWith(twinOf(row, random)), RECORDS)(scene),
  remove: ({ pinned, random, body }) => {
    const outer = random.chance(0.4) ? pinned.parentElement : pinned;
    if (!outer || outer === body || outer.matches('td,th')) return false;
    outer.remove();
    return true;
  },
  reword: ({ pinned, random }) => {
    const nodes = textNodesIn(pinned);
    const node = random.pick(nodes);
    // A row with another name is another row.
    if (!node || (nodes.length > 1 && node.parentElement?.closest('[translate=no]'))) return false;
    const [before, after] = [node.data, reworded(node.data, random)];
    const isTemplate = pinned.closest('button,a');
    for (const other of isTemplate ? textNodesIn(rowOf(pinned)?.parentElement ?? pinned) : [node])
      if (other.data === before) other.data = after;
    return true;
  },
  'reword around': ({ pinned, body, random }) => {
    for (const node of textNodesIn(body)) {
      if (!pinned.contains(node) && !node.parentElement?.closest('[translate=no]') && random.chance(0.25))
        node.data = reworded(node.data, random);
    }
    return true;
  },
  wrap: ({ pinned, body, random }) => {
    const lineage: Element[] = [];
    for (let outer: Element | null = pinned; outer && outer !== body; outer = outer.parentElement)
      lineage.push(outer);
    const wrappable = lineage.filter((it) => !it.matches(`${TABLE_PART},[data-list] > *`));
    for (const inner of random.shuffle(wrappable).slice(0, random.between(1, 2))) {
      const wrapper = body.ownerDocument.createElement('div');
      inner.replaceWith(wrapper);
      wrapper.append(inner);
    }
    return wrappable.length > 0;
  },
  move: ({ pinned, body, random }) => {
    const isUnique =
      [...body.querySelectorAll(pinned.localName)].filter(
        ({ textContent }) => textContent === pinned.textContent,
      ).length === 1;
    const places = [...body.querySelectorAll('main,section,header,footer')].filter(
      (place) => !pinned.contains(place),
    );
    if (
      !isUnique ||
      !places.length ||
      !pinned.textContent?.trim() ||
      pinned.matches(TABLE_PART) ||
      rowOf(pinned, RECORDS)
    )
      return false;
    if (random.chance(0.4)) pinned.before(twinOf(pinned, random));
    random.pick(places).append(pinned);
    return true;
  },
  retag: (scene) => {
    const { pinned } = scene;
    const tag = OTHER_TAG[pinned.localName];
    if (!tag) return false;
    scene.pinned = pinned.ownerDocument.createElement(tag);
    for (const { name, value } of pinned.attributes) scene.pinned.setAttribute(name, value);
    scene.pinned.append(...pinned.childNodes);
    pinned.replaceWith(scene.pinned);
    return true;
  },
  restyle: ({ pinned, random }) => {
    const edits = [
      () => pinned.classList.add(random.word(), random.word()),
      () => pinned.setAttribute('class', random.word()),
      () => pinned.parentElement?.setAttribute('class', random.word()),
      () => pinned.setAttribute('style', 'padding:12px;font-size:20px'),
      () =>
        pinned.matches('tr,input,img') ||
        pinned.insertAdjacentHTML('afterbegin', `<i class="icon-${random.word()}"></i>`),
      () => pinned.textContent?.trim() && pinned.querySelector('svg,i')?.remove(),
      () => pinned.hasAttribute('href') && pinned.setAttribute('href', `/${random.word()}`),
      () => pinned.removeAttribute(random.pick(['id', 'data-testid'])),
    ];
    for (const edit of random.shuffle(edits).slice(0, 3)) edit();
    return true;
  },
  'new data': withRow((_, list, random) => {
    for (const node of textNodesIn(list)) {
      if (/\d/.test(node.data) && !node.parentElement?.closest('[translate=no]'))
        node.data = node.data.replace(/\d+/, (digits) => scramble(digits, random));
    }
    for (const row of random.chance(0.5) ? list.children : []) {
      row.lastElementChild?.insertAdjacentHTML(
        'beforebegin',
        row.matches('tr') ? `<td>${random.word()}</td>` : `<em>${random.word()}</em>`,
      );
    }
  }, RECORDS),
  'other content': ({ pinned, random, namingStyle }) => {
    const section = pinned.parentElement?.closest('[data-class=section]');
    const markup = new AppParts(random).section();
    // With the same unique text and role it is, by the documented order, the same element.
    if (!section || pinned.localName === 'h2' || markup.split(`>${pinned.textContent}<`).length === 2)
      return false;
    const list = section.parentElement as Element;
    section.outerHTML = markup;
    applyNames(list, namingStyle, random);
    return true;
  },
  banner: ({ body, random }) => {
    const banner = `<div style="padding:${random.between(8, 90)}px"><p>${random.word()} ${random.word()}</p><button>Dismiss</button></div>`;
    (random.pick([...body.querySelectorAll('main,section')]) ?? body).insertAdjacentHTML(
      'afterbegin',
      banner,
    );
    return true;
  },
  rehash: ({ body, namingStyle, random }) => {
    applyNames(body, namingStyle, random);
    return true;
  },
  translate,
  rewrite,
  'narrow viewport': ({ frame, random }) => {
    frame.width = `${random.pick([360, 390, 768])}`;
    return true;
  },
} satisfies Record<string, Change>;

export type ChangeName = keyof typeof CHANGES;
