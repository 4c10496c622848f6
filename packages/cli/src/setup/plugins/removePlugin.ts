import type { Node } from '@babel/types';
import MagicString from 'magic-string';
import { listOf, removeItem } from '../source/List.ts';
import { margoNames, removeImports } from '../source/removeImports.ts';
import { isNamed, parseConfig, unwrap, walk } from '../source/syntax.ts';

/** `margo()`, or `isDev && margo()`. */
function isPlugin(element: Node | null, names: string[]): boolean {
  const node = element && unwrap(element);
  if (node?.type === 'LogicalExpression') return node.operator === '&&' && isPlugin(node.right, names);
  return node?.type === 'CallExpression' && names.some((name) => isNamed(node.callee, name));
}

/** The config without margo's plugin and its import, whoever wrote them. It may throw `Unsure`. */
export function removePlugin(source: string, fileName: string): string {
  if (!source.includes('margo-dev')) return source;
  const { program } = parseConfig(source, fileName);
  const names = margoNames(program);
  const edits = new MagicString(source);
  for (const node of walk(program)) {
    if (node.type !== 'ArrayExpression') continue;
    const index = node.elements.findIndex((element) => isPlugin(element, names));
    if (index >= 0) removeItem(edits, listOf(node), index);
  }
  return removeImports(edits.toString(), fileName);
}
