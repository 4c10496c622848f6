import type { Node, Program } from '@babel/types';
import MagicString from 'magic-string';
import { Unsure } from '../Unsure.ts';
import { loadsMargo } from './findWiring.ts';
import { removeSpan } from './layout.ts';
import { countIdentifiers, endOf, parseConfig, startOf, walk } from './syntax.ts';

/** The names that a statement binds, if all that it does is load margo-dev. */
function boundNames(statement: Node): string[] | null {
  if (statement.type === 'ImportDeclaration') {
    return loadsMargo(statement) ? statement.specifiers.map(({ local }) => local.name) : null;
  }
  const [only, ...others] = statement.type === 'VariableDeclaration' ? statement.declarations : [];
  const loaded = only?.init?.type === 'MemberExpression' ? only.init.object : only?.init;
  if (!only || !loaded || others.length > 0 || !loadsMargo(loaded)) return null;
  const targets =
    only.id.type === 'ObjectPattern'
      ? only.id.properties.map((property) => ('value' in property ? property.value : property))
      : [only.id];
  return targets.flatMap((target) => (target.type === 'Identifier' ? target.name : []));
}

/** The local names of all that the file takes from margo-dev. */
export function margoNames({ body }: Program): string[] {
  return body.flatMap((statement) => boundNames(statement) ?? []);
}

/** For a file whose uses of margo-dev are gone already. It throws `Unsure` if one is left. */
export function removeImports(source: string, fileName: string): string {
  const { program } = parseConfig(source, fileName);
  const edits = new MagicString(source);
  for (const statement of program.body) {
    if (boundNames(statement)) removeSpan(edits, { start: startOf(statement), end: endOf(statement) });
  }
  const edited = edits.toString();
  const rest = parseConfig(edited, fileName).program;
  if (
    [...walk(rest)].some(loadsMargo) ||
    margoNames(program).some((name) => countIdentifiers(rest, name) > 0)
  ) {
    throw new Unsure('it uses margo in a way of its own');
  }
  return edited;
}
