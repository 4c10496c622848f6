import type { CallExpression, Node, ObjectExpression, Program } from '@babel/types';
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

function isCallTo(node: Node, name: string): boolean {
  if (node.type !== 'CallExpression') return false;
  return isNamed(node.callee.type === 'MemberExpression' ? node.callee.property : node.callee, name);
}

/** Whether a wrapper's argument shows that it is the config, and not the wrapper's own options. */
function isPlainlyConfig(program: Program, argument: Node): boolean {
  const node = unwrap(argument);
  if (node.type === 'ObjectExpression') {
    return node.properties.some((property) => 'key' in property && isNamed(property.key, 'plugins'));
  }
  if (node.type === 'Identifier') return isPlainlyConfig(program, valueNamed(program, node.name));
  if (node.type !== 'CallExpression') return false;
  const [first] = node.arguments;
  return isCallTo(node, 'defineConfig') || (first !== undefined && isPlainlyConfig(program, first));
}

function configArgument(program: Program, call: CallExpression): Node {
  const [first, last] = [call.arguments[0], call.arguments.at(-1)];
  // Both of these join lists, so the plugin may go with the file's own part. Lodash's `merge` does not.
  const usesWebpackMerge = [...walk(program)].some((node) => isNamed(node, 'webpack-merge'));
  if (last && (isCallTo(call, 'mergeConfig') || (usesWebpackMerge && isCallTo(call, 'merge')))) return last;
  const isWrapper = !isCallTo(call, 'merge') && !isCallTo(call, 'assign');
  if (first && (isCallTo(call, 'defineConfig') || (isWrapper && isPlainlyConfig(program, first))))
    return first;
  throw new Unsure(NOT_PLAIN);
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
    case 'CallExpression':
      return follow(configArgument(program, node));
  }
  throw new Unsure(NOT_PLAIN);
}

/** Every object that the bundler may receive from this file: a config function can return more than one. */
export function findConfigObjects(program: Program): ObjectExpression[] {
  return objectsBehind(program, findExported(program));
}
