import { withoutSecrets } from '@margo/core/shared';
import { clip, MAX_TEXT_LENGTH } from './wording.ts';

/** An element as it is composed on the screen: shadow roots are entered and slots are filled. */
export interface Entry {
  element: Element;
  tag: string;
  parent: Entry | undefined;
  children: Entry[];
  /** The start of its text, with spaces not yet tidied. */
  content: string;
  /** Its leaves are `leaves.slice(start, end)`. */
  start: number;
  end: number;
  /** Whether it lies in something that a person types into. */
  isTyped: boolean;
}

/** One run of text, or the label of something that has none. */
export interface Leaf {
  text: string;
  entry: Entry;
  index: number;
}

export interface Outline {
  /** In document order. */
  entries: Entry[];
  leaves: Leaf[];
}

/** What a person types into. Comments get committed, so its content is never read. */
export const TYPED = 'textarea,[role=textbox],[contenteditable]:not([contenteditable=false])';
const SKIPPED = /^(head|script|style|noscript|template|margo-overlay)$/;
const INLINE = /^(a|b|code|em|i|mark|slot|small|span|strong|sub|sup)$/;
const TEXT_NODE = 3;
const ELEMENT_NODE = 1;

/** Pages also print addresses, as in "Your link: /join?token=…". */
export function withoutSecretLinks(text: string): string {
  return text.includes('=') ? text.replace(/\S+/g, withoutSecrets) : text;
}

/** What stands in for text on an image, a field or an icon button. */
export function captionOf(element: Element): string {
  const isButton =
    element.localName === 'input' && /^(button|submit|reset)$/.test((element as HTMLInputElement).type);
  return withoutSecretLinks(
    element.getAttribute('aria-label') ||
      (isButton && element.getAttribute('value')) ||
      element.getAttribute('alt') ||
      element.getAttribute('placeholder') ||
      '',
  );
}

/** Fields that grow with their text are measured by an unseen copy of it beside them. */
function mirrorsField(element: Element): boolean {
  const isCopyOf = (field: Element | null): boolean => {
    if (field?.localName !== 'textarea' && field?.localName !== 'input') return false;
    const { value, selectionStart } = field as HTMLInputElement;
    return selectionStart !== null && value.trim() !== '' && value.trim() === element.textContent?.trim();
  };
  return isCopyOf(element.previousElementSibling) || isCopyOf(element.nextElementSibling);
}

/** Reads the tree once, and never reads what a person typed: comments get committed. */
export function outline(top: Element | DocumentFragment, isTopTyped: boolean): Outline {
  const entries: Entry[] = [];
  const leaves: Leaf[] = [];
  const addLeaf = (text: string, entry: Entry): void => {
    if (/\S/.test(text)) leaves.push({ text: clip(text), entry, index: leaves.length });
  };

  function visit(element: Element, parent: Entry | undefined, isTyped: boolean): Entry {
    const tag = element.localName ?? '';
    const entry: Entry = {
      element,
      tag,
      parent,
      children: [],
      content: '',
      start: leaves.length,
      end: 0,
      isTyped,
    };
    entries.push(entry);
    const isField = isTyped || element.matches?.(TYPED);
    // Frameworks split one sentence into several text nodes.
    let run = '';
    const append = (text: string): void => {
      if (entry.content.length <= 2 * MAX_TEXT_LENGTH) entry.content += text;
    };
    const endRun = (): void => {
      if (!run) return;
      const text = /\S/.test(run) ? withoutSecretLinks(run.replace(/\s+/g, ' ')) : '';
      if (text) addLeaf(text, entry);
      if (text || !entry.content.endsWith(' ')) append(text || ' ');
      run = '';
    };
    const read = (node: Node): void => {
      const type = node.nodeType;
      if (type === TEXT_NODE && !isField) run += node.nodeValue;
      if (type !== ELEMENT_NODE || SKIPPED.test((node as Element).localName)) return;
      endRun();
      const child = visit(node as Element, entry, isField || mirrorsField(node as Element));
      entry.children.push(child);
      if (tag === 'select') return;
      if (INLINE.test(child.tag)) append(child.content);
      else if (/\S/.test(child.content)) append(` ${child.content.trim()} `);
      else if (!entry.content.endsWith(' ')) append(' ');
    };

    const slotted = tag === 'slot' ? (element as HTMLSlotElement).assignedNodes?.() : undefined;
    if (slotted?.length) slotted.forEach(read);
    else
      for (let node = (element.shadowRoot ?? element).firstChild; node; node = node.nextSibling) read(node);
    endRun();
    if (entry.start === leaves.length && !isTyped && tag) addLeaf(captionOf(element), entry);
    entry.end = leaves.length;
    return entry;
  }

  visit(top as Element, undefined, isTopTyped);
  return { entries, leaves };
}

/** The entry and all around it, from the inside out. */
export function lineageOf(entry: Entry | undefined): Entry[] {
  const lineage: Entry[] = [];
  for (let next = entry; next; next = next.parent) lineage.push(next);
  return lineage;
}
