import { TYPED } from '../element/outline.ts';
import type { Root } from '../element/types.ts';

const UNREAD = `head,script,style,noscript,select,margo-overlay,${TYPED}`;

export type Span = [start: number, end: number];

/** All that a page says, open shadow roots and same-origin frames included, and where each part came from. */
export interface PageText {
  /** As `squeezed` gives it. */
  text: string;
  nodes: Text[];
  /** Where each of `nodes` starts in `text`. */
  starts: number[];
  spans: Map<Node, Span>;
}

/** Without spaces or capitals: markup, `text-transform` and tools all differ on those. Other lengths are kept. */
export function squeezed(text: string): string {
  const bare = text.replace(/\s+/g, '');
  const lower = bare.toLowerCase();
  return lower.length === bare.length ? lower : bare.replaceAll('İ', 'i').toLowerCase();
}

export function readPageText(root: Root): PageText {
  const page: PageText = { text: '', nodes: [], starts: [], spans: new Map() };
  const read = (node: Node): void => {
    const start = page.text.length;
    if (node.nodeType === Node.TEXT_NODE) {
      page.nodes.push(node as Text);
      page.starts.push(start);
      page.text += squeezed((node as Text).data);
      return;
    }
    if ((node as Partial<Element>).matches?.(UNREAD) || (node as Document).designMode === 'on') return;
    const inner = (node as Element).shadowRoot ?? (node as HTMLIFrameElement).contentDocument;
    if (inner) read(inner);
    for (let child = node.firstChild; child; child = child.nextSibling) read(child);
    page.spans.set(node, [start, page.text.length]);
  };
  read(root);
  return page;
}

/** The node and the offset in it of one character of `text`. */
function characterAt({ nodes, starts }: PageText, position: number): [Text, number] {
  const index = starts.findLastIndex((start) => start <= position);
  const node = nodes[index] as Text;
  const characters = [...node.data.matchAll(/\S/g)];
  return [node, characters[position - (starts[index] ?? 0)]?.index ?? 0];
}

/** A range cannot cross into a shadow root or a frame, so a span that does has none. */
export function rangeOf(page: PageText, [start, end]: Span): Range | undefined {
  const [firstNode, firstOffset] = characterAt(page, start);
  const [lastNode, lastOffset] = characterAt(page, end - 1);
  const range = firstNode.ownerDocument.createRange();
  range.setStart(firstNode, firstOffset);
  range.setEnd(lastNode, lastOffset + 1);
  return range.collapsed ? undefined : range;
}

export function elementAround({ commonAncestorContainer: node }: Range): Element {
  if (node.nodeType === Node.ELEMENT_NODE) return node as Element;
  return node.parentElement ?? (node.getRootNode() as ShadowRoot).host;
}
