import { appendLines } from '../appendLines.ts';
import type { FileRecipe } from '../planFile.ts';
import { indentStepOf, quoteOf } from '../source/layout.ts';
import { countIdentifiers, parseConfig } from '../source/syntax.ts';
import { Unsure } from '../Unsure.ts';

const SCRIPT = '/__margo/bootstrap.js';
const BLOCK = /(^[ \t]*\r?\n)?^\/\/ margo:start\b[\s\S]*?^\/\/ margo:end\b.*(\r?\n)?/m;

/**
 * An optimised build replaces `ngDevMode` with false and drops the branch, which it cannot do for `isDevMode()`.
 * A `scripts` entry in angular.json's development configuration would hide the app's own scripts, now or later.
 */
function loaderLines(source: string, path: string): string[] {
  const { program } = parseConfig(source, path);
  const needsDeclaration = path.endsWith('.ts') && countIdentifiers(program, 'ngDevMode') === 0;
  const isModule = program.body.some(({ type }) => /^(Import|Export)\w*Declaration$/.test(type));
  const indent = indentStepOf(source);
  const semicolon = /;\s*$/m.test(source) ? ';' : '';
  return [
    '// margo:start (loads the comment overlay; an optimised build drops it)',
    // Outside a module, the declaration would clash with Angular's own.
    ...(needsDeclaration && !isModule ? ['export {};'] : []),
    ...(needsDeclaration ? ['declare const ngDevMode: unknown;'] : []),
    "if (typeof ngDevMode === 'undefined' || ngDevMode) {",
    `${indent}const script = document.createElement('script');`,
    `${indent}script.src = '${SCRIPT}';`,
    `${indent}document.head.appendChild(script);`,
    '}',
    '// margo:end',
  ].map((line) => line.replaceAll("'", quoteOf(source)).replace(/;$/, semicolon));
}

function removeLoader(source: string): string {
  const rest = source.replace(BLOCK, '');
  if (rest.includes(SCRIPT)) throw new Unsure(`it loads ${SCRIPT} in a way of its own`);
  return rest;
}

/** For the app's entry file, usually `src/main.ts`. */
export function devLoaderRecipe(path: string): FileRecipe {
  return {
    path,
    edit: (source: string): string =>
      source.includes(SCRIPT) ? source : appendLines(source, ['', ...loaderLines(source, path)]),
    linesToAdd: loaderLines("import 'app';", 'main.ts'),
    undo: removeLoader,
    isEmpty: (): boolean => false,
  };
}
