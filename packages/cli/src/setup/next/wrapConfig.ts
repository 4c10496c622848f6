import type { Node, Program } from '@babel/types';
import MagicString from 'magic-string';
import { addImport } from '../source/addImport.ts';
import { NEXT_WRAPPER } from '../source/Export.ts';
import { findWiring } from '../source/findWiring.ts';
import { margoNames, removeImports } from '../source/removeImports.ts';
import { endOf, isNamed, parseConfig, startOf, walk } from '../source/syntax.ts';
import { Unsure } from '../Unsure.ts';

function isModuleExports(node: Node): boolean {
  return (
    node.type === 'MemberExpression' && isNamed(node.object, 'module') && isNamed(node.property, 'exports')
  );
}

function findExported(program: Program): Node {
  const nodes = [...walk(program)];
  const exported = nodes.flatMap((node): Node[] => {
    if (node.type === 'ExportDefaultDeclaration') return [node.declaration];
    return node.type === 'AssignmentExpression' && isModuleExports(node.left) ? [node.right] : [];
  });
  // Code that goes on to read or change `module.exports` expects the config there, not a wrapper.
  if (exported.length !== 1 || !exported[0] || nodes.filter(isModuleExports).length > 1) {
    throw new Unsure('it does not export its config in exactly one place');
  }
  return exported[0];
}

/** The Next config with `withMargo` around all else. It only ever inserts text, or throws `Unsure`. */
export function wrapConfig(source: string, fileName: string): string {
  const file = parseConfig(source, fileName);
  const wiring = findWiring(file.program, source, NEXT_WRAPPER);
  if (wiring.state === 'wired') return source;
  const exported = findExported(file.program);
  const edits = new MagicString(source)
    .appendLeft(startOf(exported), `${wiring.state === 'imported' ? wiring.name : NEXT_WRAPPER.name}(`)
    .appendLeft(endOf(exported), exported.type === 'FunctionDeclaration' ? ');' : ')');
  if (wiring.state === 'absent') addImport(edits, file, NEXT_WRAPPER);
  const edited = edits.toString();
  parseConfig(edited, fileName);
  return edited;
}

/** The Next config without `withMargo` and its import, wherever it is among the wrappers. */
export function unwrapConfig(source: string, fileName: string): string {
  if (!source.includes('margo-dev')) return source;
  const { program } = parseConfig(source, fileName);
  const names = margoNames(program);
  const edits = new MagicString(source);
  for (const node of walk(program)) {
    if (node.type !== 'CallExpression' || !names.some((name) => isNamed(node.callee, name))) continue;
    const [config] = node.arguments;
    if (config) edits.remove(startOf(node), startOf(config)).remove(endOf(config), endOf(node));
    else edits.overwrite(startOf(node), endOf(node), '{}');
  }
  return removeImports(edits.toString(), fileName);
}
