import type { ArrayExpression, ObjectExpression } from '@babel/types';
import { lineEndOf } from '@margo/core';
import type MagicString from 'magic-string';
import { Unsure } from '../Unsure.ts';
import { indentAt, indentStepOf, lineStartAt, type Span, startsLine } from './layout.ts';
import { endOf, startOf } from './syntax.ts';

/** An array or an object, in JavaScript or JSON, from bracket to bracket. */
export interface List extends Span {
  items: Span[];
  /** Whether a last item on a line of its own gets a comma. */
  trailingComma: boolean;
}

const COMMA_AHEAD = /^(?:\s|\/\/.*|\/\*(?:[^*]|\*(?!\/))*\*\/)*,/;

export function listOf(node: ArrayExpression | ObjectExpression): List {
  const items = (node.type === 'ArrayExpression' ? node.elements : node.properties).map((item): Span => {
    if (!item) throw new Unsure('one of its lists has an empty slot');
    return { start: startOf(item), end: endOf(item) };
  });
  const trailingComma = items.length === 0 || node.extra?.trailingComma !== undefined;
  return { start: startOf(node), end: endOf(node), items, trailingComma };
}

/** The offset of the comma that follows an item, if one does. */
export function commaAfter(source: string, { end }: Span): number | undefined {
  const match = COMMA_AHEAD.exec(source.slice(end));
  return match ? end + match[0].length - 1 : undefined;
}

/** Adds an element or a property at the end, laid out like those before it. */
export function appendItem(edits: MagicString, list: List, item: string): void {
  const source = edits.original;
  const { start, end, items, trailingComma } = list;
  const last = items.at(-1);
  const close = end - 1;
  const hasOwnLines = startsLine(source, close) && (!last || startsLine(source, last.start));
  // After any comment, so that the comment stays with the item that it describes.
  const contentEnd = source.slice(0, close).trimEnd().length;

  if (hasOwnLines) {
    const indent = last ? indentAt(source, last.start) : indentAt(source, close) + indentStepOf(source);
    const lineEnd = contentEnd + source.slice(contentEnd).search(/[\r\n]/);
    if (last && !trailingComma) edits.appendLeft(last.end, ',');
    edits.appendLeft(lineEnd, `${lineEndOf(source)}${indent}${item}${trailingComma ? ',' : ''}`);
  } else if (last) {
    edits.appendLeft(last.end, `, ${item}`);
  } else {
    const padding = source[start] === '{' ? ' ' : '';
    edits.appendLeft(start + 1, padding + item + (source[start + 1] === ' ' ? '' : padding));
  }
}

/** Adds one at the start, above any comment on the first. */
export function prependItem(edits: MagicString, list: List, item: string): void {
  const source = edits.original;
  const [first] = list.items;
  if (!first) {
    appendItem(edits, list, item);
  } else if (startsLine(source, first.start)) {
    const opening = /^[ \t]*(\/\/.*)?(?=[\r\n])/.exec(source.slice(list.start + 1))?.[0] ?? '';
    const line = `${lineEndOf(source)}${indentAt(source, first.start)}${item},`;
    edits.appendLeft(list.start + 1 + opening.length, line);
  } else {
    edits.appendLeft(first.start, `${item}, `);
  }
}

/** Takes out one item with its comma, and its line if nothing else is on it. Comments stay. */
export function removeItem(edits: MagicString, { items }: List, index: number): void {
  const source = edits.original;
  const [previous, item] = [items[index - 1], items[index]];
  if (!item) return;
  const ownComma = commaAfter(source, item);
  const comma = ownComma ?? (previous && commaAfter(source, previous));
  const end = ownComma === item.end ? item.end + 1 : item.end;
  const after = /^[ \t]*(\r\n|\n|\r)?/.exec(source.slice(end)) ?? [''];
  if (comma !== undefined) edits.remove(comma, comma + 1);
  if (startsLine(source, item.start) && after[1]) {
    edits.remove(lineStartAt(source, item.start), end + after[0].length);
  } else if (index < items.length - 1 && !after[1]) {
    edits.remove(item.start, end + after[0].length);
  } else {
    edits.remove(source.slice(0, item.start).replace(/[ \t]+$/, '').length, end);
    if (items.length === 1 && !after[1]) edits.remove(end, end + after[0].length);
  }
}
