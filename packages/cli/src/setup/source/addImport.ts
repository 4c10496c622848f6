import type { File, Node } from '@babel/types';
import { lineEndOf } from '@margo/core';
import type MagicString from 'magic-string';
import type { Export } from './Export.ts';
import { lineStartAt } from './layout.ts';
import { endOf, isNamed, startOf, walk } from './syntax.ts';

/** Comments that work only at the very top of a file. */
const PRAGMA = /^\/\s*<reference|@ts-(no)?check/;
const REST_OF_LINE = /^[ \t]*(\/\/.*|\/\*.*\*\/[ \t]*)?(?=[\r\n]|$)/;

export interface ImportStyle {
  commonJs: boolean;
  quote: string;
  semicolon: string;
}

/** Vite's plugin is taken by name: where Vite bundles a config to CommonJS, a default import is the module, not the function. */
export function importLine(
  { commonJs, quote, semicolon }: ImportStyle,
  { name, module, isDefault }: Export,
): string {
  const from = quote + module + quote;
  const binding = isDefault ? name : `{ ${name} }`;
  return (commonJs ? `const ${binding} = require(${from})` : `import ${binding} from ${from}`) + semicolon;
}

function isImport(statement: Node): boolean {
  if (statement.type === 'ImportDeclaration' || statement.type === 'TSImportEqualsDeclaration') return true;
  return (
    statement.type === 'VariableDeclaration' &&
    statement.declarations.every(
      ({ init }) => init?.type === 'CallExpression' && isNamed(init.callee, 'require'),
    )
  );
}

function styleOf({ program }: File, source: string): ImportStyle {
  const firstString = [...walk(program)].find((node) => node.type === 'StringLiteral');
  const usesImports = program.body.some(({ type }) => /^(Import|Export)\w*Declaration$/.test(type));
  const firstTerminable = program.body.find(
    (statement) => !/^(Function|Class|If|TSInterface)/.test(statement.type),
  );
  return {
    commonJs: !usesImports,
    quote: firstString ? source.charAt(startOf(firstString)) : "'",
    semicolon: firstTerminable && source[endOf(firstTerminable) - 1] === ';' ? ';' : '',
  };
}

/** Where the first statement begins, counting the comments that sit directly on it. */
function codeStart({ program, comments }: File, source: string): number {
  let start = startOf(program.body[0] ?? program);
  for (const comment of (comments ?? []).filter((each) => endOf(each) <= start).reverse()) {
    const isAttached = /^[ \t]*(\r\n|\n|\r)?[ \t]*$/.test(source.slice(endOf(comment), start));
    if (!isAttached || PRAGMA.test(comment.value)) break;
    start = startOf(comment);
  }
  const lineStart = lineStartAt(source, start);
  return source.slice(lineStart, start).trim() === '' ? lineStart : start;
}

/** Adds the import below those that open the file, or above the code if none do. */
export function addImport(edits: MagicString, file: File, wanted: Export): void {
  const source = edits.original;
  const lineEnd = lineEndOf(source);
  const style = styleOf(file, source);
  const { body } = file.program;
  const lastImport = body[body.findIndex((statement) => !isImport(statement)) - 1];
  if (!lastImport) {
    edits.appendLeft(codeStart(file, source), importLine(style, wanted) + lineEnd + lineEnd);
    return;
  }
  const restOfLine = REST_OF_LINE.exec(source.slice(endOf(lastImport)))?.[0];
  // With more code on the same line, only a semicolon keeps the two apart.
  const line = importLine(restOfLine === undefined ? { ...style, semicolon: ';' } : style, wanted);
  edits.appendLeft(endOf(lastImport) + (restOfLine?.length ?? 0), lineEnd + line);
}
