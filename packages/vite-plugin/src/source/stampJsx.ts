import type { JSXElement, JSXOpeningElement, Node, Program } from '@babel/types';
import { formatStamp, REACT_USES_KEY, SOURCE_ATTRIBUTE } from '@margo/core/shared';
import { componentOfFile } from './componentOfFile.ts';
import { isDomTag, isSvgContainer } from './domTags.ts';
import type { Insertion } from './Insertion.ts';

interface Scope {
  component?: string;
  isInSvg: boolean;
}

const NOTE_USE = '__margoUse';
/** A declaration is hoisted, so it can stand after the last line. */
const NOTE_USE_DECLARATION = `
function ${NOTE_USE}(element, stamp) { if (element?.props) (globalThis[globalThis.Symbol.for("${REACT_USES_KEY}")] ??= new globalThis.WeakMap()).set(element.props, [stamp, globalThis.performance.now()]); return element; }
`;
/** These read JSX at build time. Lingui, for one, derives a message's id from the shape of its children. */
const MACRO_MODULE = /[./]macro(\.js)?$|^fbt(ee)?$/;
const CUSTOM_ELEMENT = /^[a-z][^.:]*-/;

/** Counts from 1. Not every parser gives lines, and all give offsets. */
function positionAt(lineStarts: number[], offset: number): { line: number; column: number } {
  const index = lineStarts.findLastIndex((start) => start <= offset);
  return { line: index + 1, column: offset - (lineStarts[index] ?? 0) + 1 };
}

function isNode(value: unknown): value is Node {
  return typeof (value as Partial<Node> | null | undefined)?.type === 'string';
}

/** The name that the node gives to a function or class, also through `memo(…)` and the like. */
function declaredName(node: Node): string | undefined {
  if (node.type === 'VariableDeclarator' && !/Function|Call|Class|^TS/.test(node.init?.type ?? ''))
    return undefined;
  return 'id' in node && node.id?.type === 'Identifier' ? node.id.name : undefined;
}

/** `Menu` for `<Menu.Item>`. */
function rootOf(name: JSXOpeningElement['name']): string {
  if (name.type === 'JSXMemberExpression') return rootOf(name.object);
  return name.type === 'JSXIdentifier' ? name.name : '';
}

/** Shared and library components are imported, while a tag that a compiler plugin replaces, such as `<If>`, is not. */
function importedNames({ body }: Program): Set<string> {
  const imports = body.filter((statement) => statement.type === 'ImportDeclaration');
  if (imports.some(({ source }) => MACRO_MODULE.test(source.value))) return new Set();
  return new Set(imports.flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name)));
}

/** Where to stamp a module's host elements and, with `notesUses`, React's uses of components. */
export function stampJsx(program: Program, code: string, file: string, notesUses: boolean): Insertion[] {
  const lineStarts = [0, ...Array.from(code.matchAll(/\r\n?|\n/g), (end) => end.index + end[0].length)];
  const imported = notesUses ? importedNames(program) : new Set();
  const insertions: Insertion[] = [];
  let hasUses = false;
  const insert = (at: number | null | undefined, text: string): void => {
    insertions.push({ at: at ?? 0, text });
  };

  function visitElement(element: JSXElement, parent: Node, { component, isInSvg }: Scope): void {
    const { name, attributes, typeParameters, typeArguments } = element.openingElement;
    const stamp = formatStamp({ file, ...positionAt(lineStarts, element.start ?? 0), component });
    const tag = name.type === 'JSXIdentifier' && /^[a-z]/.test(name.name) ? name.name : '';
    const isUse = !tag && imported.has(rootOf(name));
    const [open, close] = /^JSX(Element|Fragment|Attribute)$/.test(parent.type) ? ['{', '}'] : [' ', ''];

    if (isUse) insert(element.start, `${open}${NOTE_USE}(`);
    visitChildren(element, { component, isInSvg: isInSvg || isSvgContainer(tag) });
    if (isUse) insert(element.end, `, "${stamp}")${close}`);
    hasUses ||= isUse;

    const isStamped = attributes.some(
      (one) => one.type === 'JSXAttribute' && one.name.name === SOURCE_ATTRIBUTE,
    );
    if (!isStamped && (isDomTag(tag, isInSvg) || CUSTOM_ELEMENT.test(tag))) {
      // Last, so that it wins over a stamp in props that were copied from another element.
      insert(
        (attributes.at(-1) ?? typeParameters ?? typeArguments ?? name).end,
        ` ${SOURCE_ATTRIBUTE}="${stamp}"`,
      );
    }
  }

  function visit(node: unknown, parent: Node, scope: Scope): void {
    if (Array.isArray(node)) for (const item of node) visit(item, parent, scope);
    if (!isNode(node)) return;
    const name = node.type === 'ExportDefaultDeclaration' ? componentOfFile(file) : declaredName(node);
    const isComponent = name && (node.type === 'ExportDefaultDeclaration' || /^\p{Lu}/u.test(name));
    if (node.type === 'JSXElement') visitElement(node, parent, scope);
    else visitChildren(node, isComponent ? { ...scope, component: name } : scope);
  }

  function visitChildren(node: Node, scope: Scope): void {
    for (const value of Object.values(node)) visit(value, node, scope);
  }

  visitChildren(program, { isInSvg: false });
  if (hasUses) insert(code.length, NOTE_USE_DECLARATION);
  return insertions;
}
