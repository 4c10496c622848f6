import type { Target } from '@margo/core/shared';
import { readPageText, squeezed } from './pageText.ts';

/** Enough to tell two uses of a word apart, and short enough to read in a comment file. */
const CONTEXT_LENGTH = 32;
/** A longer selection is known by its start. */
const MAX_PHRASE_LENGTH = 1000;
/** The context is looked for in this many text nodes on either side; many hold only white space. */
const CONTEXT_NODES = 40;

function blockOf(node: Node): Element | null {
  let block = node.parentElement;
  while (block && /^(inline|contents)$/.test(getComputedStyle(block).display)) block = block.parentElement;
  return block;
}

function startsNewLine(node: Text, previous: Text | undefined): boolean {
  return !previous || node.previousSibling?.nodeName === 'BR' || blockOf(node) !== blockOf(previous);
}

/** Cutting by code point keeps an emoji whole. */
function cut(text: string, start: number, end?: number): string {
  return [...text.replace(/\s+/g, ' ')].slice(start, end).join('');
}

/** The selected words and those around them. There are none when only a field's content is selected. */
export function captureText(range: Range): Target['textAnchor'] {
  const page = readPageText(document);
  const first = page.nodes.findIndex((node) => range.intersectsNode(node));
  const last = page.nodes.findLastIndex((node) => range.intersectsNode(node));
  if (first < 0) return undefined;

  let [text, start, end] = ['', 0, 0];
  const nodes = page.nodes.slice(Math.max(0, first - CONTEXT_NODES), last + CONTEXT_NODES);
  for (const [index, node] of nodes.entries()) {
    if (startsNewLine(node, nodes[index - 1])) text += ' ';
    if (node === page.nodes[first])
      start = text.length + (node === range.startContainer ? range.startOffset : 0);
    if (node === page.nodes[last])
      end = text.length + (node === range.endContainer ? range.endOffset : node.length);
    text += node.data;
  }

  const selected = text.slice(start, end).trim();
  const phrase = cut(selected, 0, MAX_PHRASE_LENGTH);
  if (!phrase) return undefined;
  start = text.indexOf(selected, start);
  const rest = cut(text.slice(start), [...phrase].length);
  const isRepeated = page.text.indexOf(squeezed(phrase)) !== page.text.lastIndexOf(squeezed(phrase));
  return {
    phrase,
    before: cut(text.slice(0, start).trimStart(), -CONTEXT_LENGTH),
    after: cut(rest.trimEnd(), 0, CONTEXT_LENGTH),
    ...(isRepeated && { repeated: true }),
  };
}
