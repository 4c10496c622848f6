import type { Node, ObjectExpression, Program } from '@babel/types';
import { findExported, NOT_PLAIN, valueNamed } from '../source/findExported.ts';
import { isNamed, unwrap, walk } from '../source/syntax.ts';
import { Unsure } from '../Unsure.ts';

function returnedBy(body: Node): Node[] {
  if (body.type !== 'BlockStatement') return [body];
  const ownNodes = [...walk(body, (node) => !/Function|Method/.test(node.type))];
  const values = ownNodes.flatMap((node) => (node.type === 'ReturnStatement' ? [node.argument ?? node] : []));
  if (values.length === 0) throw new Unsure(NOT_PLAIN);
  return values;
}

function objectsBehind(program: Program, expression: Node): ObjectExpression[] {
  const node = unwrap(expression);
  const follow = (next: Node): ObjectExpression[] => objectsBehind(program, next);
  switch (node.type) {
    case 'ObjectExpression':
      return [node];
    case 'Identifier':
      return follow(valueNamed(program, node.name));
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(follow);
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
      return returnedBy(node.body).flatMap(follow);
    case 'CallExpression': {
      const callee = node.callee.type === 'MemberExpression' ? node.callee.property : node.callee;
      if (isNamed(callee, 'defineConfig') && node.arguments[0]) return follow(node.arguments[0]);
    }
  }
  throw new Unsure(NOT_PLAIN);
}

/** Every object that Vite may receive from this file: a config function can return more than one. */
export function findConfigObjects(program: Program): ObjectExpression[] {
  return objectsBehind(program, findExported(program));
}
