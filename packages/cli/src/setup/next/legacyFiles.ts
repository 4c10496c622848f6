import { join } from 'node:path';
import type { Node } from '@babel/types';
import MagicString from 'magic-string';
import { findConfig } from '../devScript.ts';
import { foldersBelow } from '../findFolders.ts';
import type { FileRecipe } from '../planFile.ts';
import { removeSpan } from '../source/layout.ts';
import { margoNames, removeImports } from '../source/removeImports.ts';
import { endOf, parseConfig, startOf, unwrap, walk } from '../source/syntax.ts';
import { Unsure } from '../Unsure.ts';

const SERVER_MODULE = 'margo-dev/next-server';
const EXTENSIONS = ['tsx', 'ts', 'jsx', 'js'];
/** A root layout may sit in a route group inside a locale segment. */
const LAYOUT_DEPTH = 2;

/** A setting such as `'nodejs'`, or something that comes straight from margo. */
function isMargoValue(value: Node | null | undefined, names: string[]): boolean {
  const node = value && unwrap(value);
  if (node?.type === 'MemberExpression') return isMargoValue(node.object, names);
  if (node?.type === 'CallExpression') return node.arguments.length === 0 && isMargoValue(node.callee, names);
  if (node?.type === 'Identifier') return names.includes(node.name);
  return /^(String|Numeric|Boolean)Literal$/.test(node?.type ?? '');
}

function onlyHandsOn(statement: Node, names: string[]): boolean {
  if ('source' in statement && statement.source) {
    return statement.source.type === 'StringLiteral' && statement.source.value === SERVER_MODULE;
  }
  if (statement.type === 'ExportNamedDeclaration') {
    return !statement.declaration || onlyHandsOn(statement.declaration, names);
  }
  if (statement.type !== 'VariableDeclaration') return false;
  return statement.declarations.every(({ id, init }) => {
    if (!isMargoValue(init, names)) return false;
    if (id.type === 'Identifier') names.push(id.name);
    return true;
  });
}

function removeRoute(source: string, path: string): string {
  if (!source.includes(SERVER_MODULE)) return source;
  const { program } = parseConfig(source, path);
  const names = margoNames(program);
  if (program.body.every((statement) => onlyHandsOn(statement, names))) return '';
  throw new Unsure('it holds code of your own, though margo no longer uses this route');
}

/** `<MargoScript />`, or `{isDev && <MargoScript />}`. */
function isTag(node: Node, names: string[]): boolean {
  if (node.type === 'JSXExpressionContainer') return isTag(unwrap(node.expression), names);
  if (node.type === 'LogicalExpression') return node.operator === '&&' && isTag(unwrap(node.right), names);
  if (node.type !== 'JSXElement' || node.children.length > 0) return false;
  const { name } = node.openingElement;
  return name.type === 'JSXIdentifier' && names.includes(name.name);
}

function removeTag(source: string, path: string): string {
  if (!source.includes('margo-dev/next-client-script')) return source;
  const { program } = parseConfig(source, path);
  const names = margoNames(program);
  const edits = new MagicString(source);
  for (const node of walk(program)) {
    const children = node.type === 'JSXElement' || node.type === 'JSXFragment' ? node.children : [];
    for (const tag of children.filter((child) => isTag(child, names))) {
      removeSpan(edits, { start: startOf(tag), end: endOf(tag) });
    }
  }
  return removeImports(edits.toString(), path);
}

/** The route file and the layout tag that margo-dev 0.0.20 added. They are only ever undone. */
export function legacyRecipes(appRoot: string): FileRecipe[] {
  const found = (
    folder: string,
    stem: string,
    undo: (source: string, path: string) => string,
  ): FileRecipe[] => {
    const path = findConfig(folder, stem, EXTENSIONS);
    return path ? [{ path, undo: (source: string): string => undo(source, path) }] : [];
  };
  return [appRoot, join(appRoot, 'src')].flatMap((base) => {
    const app = join(base, 'app');
    return [
      ...found(join(app, 'margo-runtime', '[[...path]]'), 'route', removeRoute),
      ...[app, ...foldersBelow(app, LAYOUT_DEPTH)].flatMap((folder) => found(folder, 'layout', removeTag)),
      ...['_app', '_document'].flatMap((stem) => found(join(base, 'pages'), stem, removeTag)),
    ];
  });
}
