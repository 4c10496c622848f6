import { TYPED } from '../anchor/element/outline.ts';

/** What people typed is never read, and code is not wording. */
const NOT_WORDING = `select,script,style,noscript,title,${TYPED}`;

export interface TextPiece {
  node: Text;
  /** As it reads on the page, with white space collapsed. */
  text: string;
}

function blockOf(element: Element): Element {
  const isInline = /^(inline|contents)/.test(getComputedStyle(element).display);
  return isInline && element.parentElement ? blockOf(element.parentElement) : element;
}

function showsWording(element: Element): boolean {
  if (element.closest(NOT_WORDING) || (element as HTMLElement).isContentEditable) return false;
  return getComputedStyle(element).display === 'contents' || element.checkVisibility?.() !== false;
}

/** The text nodes that make up an element's wording. */
export function textPiecesOf(element: Element): TextPiece[] {
  const pieces: TextPiece[] = [];
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT);
  let lastBlock: Element | undefined;
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    const parent = node.parentElement;
    if (node.nodeName === 'BR') lastBlock = undefined;
    if (node.nodeType !== Node.TEXT_NODE || !parent || !showsWording(parent)) continue;
    const previous = pieces.at(-1);
    const block = blockOf(parent);
    if (previous && block !== lastBlock && !/\s$/.test(previous.text)) previous.text += ' ';
    lastBlock = block;
    const keepsSpace = /^(pre|break)/.test(getComputedStyle(parent).whiteSpace);
    let text = keepsSpace ? node.data : node.data.replace(/[ \t\r\n]+/g, ' ');
    if (!keepsSpace && previous?.text.endsWith(' ')) text = text.replace(/^ /, '');
    if (text) pieces.push({ node, text });
  }
  return pieces;
}

export function wordingOf(element: Element): string {
  return textPiecesOf(element)
    .map(({ text }) => text)
    .join('')
    .trim();
}

/** Shares new wording among the pieces. Only the stretch that differs moves, so bold and links around it stay. */
export function retyped(texts: string[], wording: string): string[] {
  const old = texts.join('');
  const next = old.replace(old.trim(), () => wording);
  const shortest = Math.min(old.length, next.length);
  let head = 0;
  while (head < shortest && old[head] === next[head]) head++;
  let tail = 0;
  while (head + tail < shortest && old.at(-1 - tail) === next.at(-1 - tail)) tail++;
  let inserted = next.slice(head, next.length - tail);
  let start = 0;
  return texts.map((text, index) => {
    const kept = text.slice(0, Math.max(0, head - start));
    const rest = text.slice(Math.max(0, old.length - tail - start));
    start += text.length;
    if (start <= head && index < texts.length - 1) return text;
    const result = kept + inserted + rest;
    inserted = '';
    return result;
  });
}
