import type { Node, Program } from '@babel/types';
import { Unsure } from '../Unsure.ts';
import type { Export } from './Export.ts';
import { countIdentifiers, endOf, isNamed, startOf, walk } from './syntax.ts';

export type Wiring = { state: 'wired' } | { state: 'imported'; name: string } | { state: 'absent' };

function isMargoModule(node: Node | undefined): boolean {
  return node?.type === 'StringLiteral' && /^margo-dev(\/|$)/.test(node.value);
}

export function loadsMargo(node: Node): boolean {
  if (node.type === 'ImportDeclaration') return node.importKind !== 'type' && isMargoModule(node.source);
  if (node.type === 'TSExternalModuleReference') return isMargoModule(node.expression);
  if (node.type !== 'CallExpression') return false;
  return (
    (node.callee.type === 'Import' || isNamed(node.callee, 'require')) && isMargoModule(node.arguments[0])
  );
}

/** The local names under which a static import gives the plugin. */
function importedNames(node: Node, wanted: Export): string[] {
  if (node.type !== 'ImportDeclaration') return [];
  return node.specifiers
    .filter(
      (specifier) =>
        specifier.type === 'ImportDefaultSpecifier' ||
        (specifier.type === 'ImportSpecifier' &&
          [wanted.name, 'default'].some((name) => isNamed(specifier.imported, name))),
    )
    .map(({ local }) => local.name);
}

/** How far the file already goes, whoever wrote it: an earlier release, or a person in their own way. */
export function findWiring(program: Program, source: string, wanted: Export): Wiring {
  const nodes = [...walk(program)];
  const loads = nodes.filter(loadsMargo);
  if (loads.length === 0) {
    if (countIdentifiers(program, wanted.name) > 0)
      throw new Unsure(`it already uses the name "${wanted.name}"`);
    return { state: 'absent' };
  }
  const names = loads.flatMap((node) => importedNames(node, wanted));
  const callsMargo = (node: Node): boolean =>
    node.type === 'CallExpression' && /margo/i.test(source.slice(startOf(node.callee), endOf(node.callee)));
  if (names.some((name) => countIdentifiers(program, name) > 1) || nodes.some(callsMargo)) {
    return { state: 'wired' };
  }
  if (names[0]) return { state: 'imported', name: names[0] };
  throw new Unsure('it loads margo-dev, but does not seem to call the plugin');
}
