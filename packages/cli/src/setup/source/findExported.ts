import type { Node, Program } from '@babel/types';
import { Unsure } from '../Unsure.ts';
import { isNamed, startOf, walk } from './syntax.ts';

export const NOT_PLAIN = 'its config is built by code that margo cannot follow';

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

export function findExported(program: Program): Node {
  const [exported, ...others] = program.body.flatMap((statement) => exportedBy(statement) ?? []);
  if (!exported) throw new Unsure('it exports no config');
  if (others.length > 0) throw new Unsure('it exports a config more than once');
  return exported;
}

/** The mention of a variable in `config.mode` or `config.plugins.push`, which cannot drop a plugin. */
function harmlessUse(node: Node): Node | undefined {
  if (node.type !== 'MemberExpression' || node.computed) return undefined;
  if (node.object.type === 'MemberExpression' && isNamed(node.property, 'push')) return node.object.object;
  return isNamed(node.property, 'plugins') || isNamed(node.property, 'vite') ? undefined : node.object;
}

/** A name is followed only if it is declared and handed on once: another use may replace its plugins. */
export function valueNamed(program: Program, name: string): Node {
  const nodes = [...walk(program)];
  const harmless = new Set(nodes.map(harmlessUse));
  const uses = nodes.filter(
    (node) => node.type === 'Identifier' && node.name === name && !harmless.has(node),
  );
  if (new Set(uses.map(startOf)).size === 2) {
    for (const node of nodes) {
      if (node.type === 'FunctionDeclaration' && isNamed(node.id, name)) return node;
      if (node.type === 'VariableDeclarator' && isNamed(node.id, name) && node.init) return node.init;
    }
  }
  throw new Unsure(NOT_PLAIN);
}
