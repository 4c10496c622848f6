// The parts of the page whose content says which thing a pin is on.
import type { Place } from '../../anchor/kinds/place.ts';

/** A cell, its row, and the card around that. */
const MAX_ROWS = 3;
/** A row says what it is about at its start, and reading no further keeps a huge container cheap. */
const SIGNATURE_LENGTH = 240;
const SIGNATURE_NODES = 60;
/** Addresses differ at their end. */
const VALUE_LENGTH = 40;
/** What tells rows apart that have no text. */
const TELLING = /^(id|href|src|alt|title|aria-label|data-(id|key|index|testid))$/;

export function parentOf(node: Node): Node | undefined {
  return node.parentNode ?? (node as ShadowRoot).host;
}

function isRow(element: Element): boolean {
  const { localName, previousElementSibling, nextElementSibling } = element;
  return (
    /^(li|tr|article)$/.test(localName) ||
    [previousElementSibling, nextElementSibling].some(
      (other) => other?.localName === localName && other.classList[0] === element.classList[0],
    )
  );
}

/** The element itself, and the rows or cards around it, which a list may refill with another record. */
export function scopesOf(place: Place): Element[] {
  const rows: Element[] = [];
  for (let node = parentOf(place.element); node && rows.length < MAX_ROWS; node = parentOf(node))
    if (node.nodeType === Node.ELEMENT_NODE && isRow(node as Element)) rows.push(node as Element);
  return [place.element, ...(place.kind === 'gap' ? [place.second] : []), ...rows];
}

/** Differs when the start of what an element says or links to does. */
export function signatureOf(scope: Element): string {
  let signature = scope.localName;
  let nodesLeft = SIGNATURE_NODES;
  const read = (node: Node): void => {
    signature += node.nodeValue?.trim() ?? '';
    for (const name of (node as Partial<Element>).getAttributeNames?.() ?? [])
      if (TELLING.test(name)) signature += (node as Element).getAttribute(name)?.slice(-VALUE_LENGTH);
    const inner = (node as Element).shadowRoot;
    if (inner) read(inner);
    let child = node.firstChild;
    for (; child && signature.length < SIGNATURE_LENGTH && nodesLeft-- > 0; child = child.nextSibling)
      read(child);
  };
  read(scope);
  return signature;
}
