import type { ArrayExpression, ObjectExpression } from '@babel/types';
import { lineEndOf } from '@margo/core';
import type MagicString from 'magic-string';
import { Unsure } from '../Unsure.ts';
import { endOf, startOf } from './syntax.ts';

export function lineStartAt(source: string, offset: number): number {
  const before = source.slice(0, offset);
  return Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
}

function indentAt(source: string, offset: number): string {
  return /^[ \t]*/.exec(source.slice(lineStartAt(source, offset)))?.[0] ?? '';
}

function startsLine(source: string, offset: number): boolean {
  return source.slice(lineStartAt(source, offset), offset).trim() === '';
}

/** Adds an element or a property at the end, laid out like those before it. */
export function appendItem(edits: MagicString, list: ArrayExpression | ObjectExpression, item: string): void {
  const source = edits.original;
  const last = (list.type === 'ArrayExpression' ? list.elements : list.properties).at(-1);
  if (last === null) throw new Unsure('its plugin list ends in an empty slot');
  const close = endOf(list) - 1;
  const hasOwnLines = startsLine(source, close) && (!last || startsLine(source, startOf(last)));
  // After any comment, so that the comment stays with the item that it describes.
  const contentEnd = source.slice(0, close).trimEnd().length;

  if (hasOwnLines) {
    const trailingComma = !last || list.extra?.trailingComma !== undefined;
    const indentStep = /^(\t| +)(?=[^\s*])/m.exec(source)?.[1] ?? '  ';
    const indent = last ? indentAt(source, startOf(last)) : indentAt(source, close) + indentStep;
    const lineEnd = contentEnd + source.slice(contentEnd).search(/[\r\n]/);
    if (last && !trailingComma) edits.appendLeft(endOf(last), ',');
    edits.appendLeft(lineEnd, `${lineEndOf(source)}${indent}${item}${trailingComma ? ',' : ''}`);
  } else if (last) {
    edits.appendLeft(endOf(last), `, ${item}`);
  } else {
    const padding = list.type === 'ObjectExpression' ? ' ' : '';
    edits.appendLeft(startOf(list) + 1, padding + item + (source[startOf(list) + 1] === ' ' ? '' : padding));
  }
}
