import { type ParserPlugin, parse } from '@babel/parser';
import type { File, Node } from '@babel/types';
import { messageOf } from '@margo/core';
import { Unsure } from '../Unsure.ts';

export function parseConfig(source: string, fileName: string): File {
  const plugins: ParserPlugin[] = ['deprecatedImportAssert'];
  if (/\.[cm]?ts$/.test(fileName)) plugins.push('typescript');
  else plugins.push('jsx', ...(fileName.endsWith('.tsx') ? (['typescript'] as const) : []));
  try {
    return parse(source, {
      sourceType: 'unambiguous',
      plugins,
      // Otherwise a node's range leaves out its parentheses, and an edit would land inside them.
      createParenthesizedExpressions: true,
      attachComment: false,
    });
  } catch (error) {
    throw new Unsure(`it could not be parsed: ${messageOf(error)}`);
  }
}

function isNode(value: unknown): value is Node {
  return typeof value === 'object' && value !== null && 'type' in value;
}

/** `root` and all below it, in source order. Nodes for which `enter` is false are given but not opened. */
export function* walk(root: Node, enter: (node: Node) => boolean = () => true): Generator<Node> {
  yield root;
  if (!enter(root)) return;
  for (const child of Object.values(root).flat()) {
    if (isNode(child)) yield* walk(child, enter);
  }
}

export function isNamed(node: Node | null | undefined, name: string): boolean {
  return (
    (node?.type === 'Identifier' && node.name === name) ||
    (node?.type === 'StringLiteral' && node.value === name)
  );
}

export function countIdentifiers(root: Node, name: string): number {
  // `{ a }` and `import { a }` hold two nodes for one word.
  const positions = [...walk(root)].filter(
    (node) => (node.type === 'Identifier' || node.type === 'JSXIdentifier') && node.name === name,
  );
  return new Set(positions.map(startOf)).size;
}

/** Looks through parentheses and TypeScript's casts. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSNonNullExpression':
      return unwrap(node.expression);
    default:
      return node;
  }
}

// The types allow for nodes that were built by hand; parsed ones always have a range.
export function startOf(node: { start?: number | null }): number {
  return node.start ?? 0;
}

export function endOf(node: { end?: number | null }): number {
  return node.end ?? 0;
}
