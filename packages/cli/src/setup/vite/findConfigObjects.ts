import type { Node, ObjectExpression, Program } from '@babel/types';
import { countIdentifiers, isNamed, unwrap, walk } from '../source/syntax.ts';
import { Unsure } from '../Unsure.ts';

const NOT_PLAIN = 'its config is built by code that margo cannot follow';

function exportedBy(statement: Node): Node | undefined {
  switch (statement.type) {
    case 'ExportDefaultDeclaration':
      return statement.declaration;
    case 'TSExportAssignment':
      return statement.expression;
    case 'ExportNamedDeclaration': {
      const specifier = statement.specifiers.find(({ exported }) => isNamed(exported, 'default'));
      return specifier?.type === 'ExportSpecifier' ? specifier.local : undefined;
    }
    case 'ExpressionStatement': {
      const { expression } = statement;
      if (expression.type !== 'AssignmentExpression' || expression.left.type !== 'MemberExpression') return;
      const { object, property } = expression.left;
      return isNamed(object, 'module') && isNamed(property, 'exports') ? expression.right : undefined;
    }
    default:
      return undefined;
  }
}

/** A name is followed only if it appears twice, declared and used: a third use may change its plugins. */
function valueNamed(program: Program, name: string): Node {
  if (countIdentifiers(program, name) === 2) {
    for (const node of walk(program)) {
      if (node.type === 'FunctionDeclaration' && isNamed(node.id, name)) return node;
      if (node.type === 'VariableDeclarator' && isNamed(node.id, name) && node.init) return node.init;
    }
  }
  throw new Unsure(NOT_PLAIN);
}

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
  const [exported, ...others] = program.body.flatMap((statement) => exportedBy(statement) ?? []);
  if (!exported) throw new Unsure('it exports no config');
  if (others.length > 0) throw new Unsure('it exports a config more than once');
  return objectsBehind(program, exported);
}
