import { lineEndOf } from '@margo/core';
import { findNodeAtLocation, type Node, type ParseError, parseTree, printParseErrorCode } from 'jsonc-parser';
import MagicString from 'magic-string';
import { appendItem, commaAfter, type List, removeItem } from '../source/List.ts';
import { indentAt, indentStepOf, type Span, startsLine } from '../source/layout.ts';
import { Unsure } from '../Unsure.ts';

// jsonc-parser's own `modify` formats the lines around an edit anew, so only its tree is used.

export function parseJson(source: string): Node {
  const errors: ParseError[] = [];
  const tree = parseTree(source, errors, { allowTrailingComma: true });
  const [error] = errors;
  if (tree && !error) return tree;
  const line = source.slice(0, error?.offset).split('\n').length;
  throw new Unsure(`line ${line} is not valid JSON (${error ? printParseErrorCode(error.error) : 'empty'})`);
}

export function isValidJson(source: string): boolean {
  try {
    parseJson(source);
    return true;
  } catch {
    return false;
  }
}

export function jsonList(source: string, { offset, length, children = [] }: Node): List {
  const items = children.map((child): Span => ({ start: child.offset, end: child.offset + child.length }));
  const last = items.at(-1);
  const trailingComma = last !== undefined && commaAfter(source, last) !== undefined;
  return { start: offset, end: offset + length, items, trailingComma };
}

/** Adds a key that is missing, and the objects on the way to it. It only ever inserts text. */
export function addJsonKey(source: string, path: string[], value: unknown): string {
  const [key = '', parentPath] = [path.at(-1), path.slice(0, -1)];
  const parent = findNodeAtLocation(parseJson(source), parentPath);
  if (!parent) return addJsonKey(source, parentPath, { [key]: value });
  if (parent.type !== 'object') throw new Unsure(`its "${parentPath.at(-1)}" is not an object`);
  const list = jsonList(source, parent);
  const last = list.items.at(-1);
  const text =
    last && startsLine(source, last.start)
      ? JSON.stringify(value, null, indentStepOf(source)).replaceAll(
          '\n',
          lineEndOf(source) + indentAt(source, last.start),
        )
      : JSON.stringify(value);
  const edits = new MagicString(source);
  appendItem(edits, list, `${JSON.stringify(key)}: ${text}`);
  return edits.toString();
}

/** Removes a key, and its object too if that holds nothing else. */
export function removeJsonKey(source: string, path: string[]): string {
  const property = findNodeAtLocation(parseJson(source), path)?.parent;
  const siblings = property?.parent?.children;
  if (!property?.parent || !siblings) return source;
  if (siblings.length === 1 && path.length > 1) return removeJsonKey(source, path.slice(0, -1));
  const edits = new MagicString(source);
  removeItem(edits, jsonList(source, property.parent), siblings.indexOf(property));
  return edits.toString();
}
