// The small edits that the changes are made of.
import type { Random } from './Random.ts';

export function textNodesIn(root: Element): Text[] {
  const walker = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode as Text);
  return nodes.filter((node) => node.data.trim() && !node.parentElement?.closest('style'));
}

export function rowOf(element: Element, list = '[data-list]'): Element | null {
  return element.closest(`${list} > *`);
}

/** Test ids that count rows stay with the place, not with the record. */
export function renumber(list: Element): void {
  if (!list.closest('[data-counts-rows]')) return;
  for (const [index, row] of [...list.children].entries()) {
    for (const element of [row, ...row.querySelectorAll('[data-testid]')]) {
      const testId = element.getAttribute('data-testid');
      if (testId && list.matches('[data-list=records]'))
        element.setAttribute('data-testid', testId.replace(/\d+$/, `${index}`));
    }
  }
}

export function scramble(text: string, random: Random): string {
  return text
    .replace(/\p{L}+/gu, () => random.word())
    .replace(/\d+/g, (digits) => `${Number(digits) + random.between(31, 99)}`);
}

/** Another record in the same template: what the row shares with others stays, and the rest is new. */
export function twinOf(row: Element, random: Random): Element {
  const others = [...(row.parentElement?.children ?? [])].filter((other) => other !== row);
  const fixed = row.querySelectorAll('[data-class=button],[data-class=badge],[data-class=more]');
  const shared = new Set([...others, ...fixed].flatMap(textNodesIn).map(({ data }) => data));
  const otherMarkup = others.map(({ outerHTML }) => outerHTML).join('');
  const twin = row.cloneNode(true) as Element;
  for (const node of textNodesIn(twin).filter(({ data }) => !shared.has(data))) {
    node.data = /\d/.test(node.data)
      ? node.data.replace(/\d+/g, (digits) => scramble(digits, random))
      : scramble(node.data, random);
  }
  for (const element of [twin, ...twin.querySelectorAll('*')]) {
    for (const name of ['id', 'href', 'alt', 'name', 'data-testid']) {
      const value = element.getAttribute(name);
      if (value && !otherMarkup.includes(`"${value}"`))
        element.setAttribute(
          name,
          value.replace(/[^-/]+$/, (end) => scramble(end, random)),
        );
    }
  }
  return twin;
}

export function reworded(text: string, random: Random): string {
  const words = text.trim().split(/\s+/);
  if (!/\p{L}/u.test(text)) return scramble(text, random);
  if (random.chance(0.35)) return scramble(text, random);
  words.splice(random.between(0, words.length - 1), random.between(0, 1), random.word());
  return words.join(' ');
}
