import { createRequire } from 'node:module';
import type { ParserPlugin } from '@babel/parser';
import type { Program } from '@babel/types';

/** Gives a module's syntax tree, or throws. Only what Babel's trees and ESTree have in common is read. */
export type JsxParser = (code: string, file: string) => Program;

/** For a bundler that has no parser of its own for TSX. */
export function parseJsx(code: string, file: string): Program {
  // `import` would first scan this large CommonJS file for its exports, which takes longer than running it.
  const { parse }: typeof import('@babel/parser') = createRequire(import.meta.url)('@babel/parser');
  const language: ParserPlugin = file.endsWith('.tsx') ? 'typescript' : 'flow';
  return parse(code, {
    sourceType: 'module',
    attachComment: false,
    allowUndeclaredExports: true,
    plugins: ['jsx', language, 'decorators', 'decoratorAutoAccessors', 'deprecatedImportAssert'],
  }).program;
}
