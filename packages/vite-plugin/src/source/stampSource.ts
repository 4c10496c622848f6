import { dirname, isAbsolute, relative, sep } from 'node:path';
import MagicString, { type SourceMap } from 'magic-string';
import type { Insertion } from './Insertion.ts';
import { isReactApp } from './isReactApp.ts';
import { mayHaveElements } from './mayHaveElements.ts';
import { type JsxParser, parseJsx } from './parseJsx.ts';
import { stampJsx } from './stampJsx.ts';
import { stampVue } from './stampVue.ts';

export interface Stamped {
  code: string;
  map: SourceMap;
}

function findInsertions(code: string, file: string, appRoot: string, parse: JsxParser): Insertion[] {
  const name = relative(appRoot, file).replaceAll(sep, '/');
  // On Windows, a file on another drive has no relative path.
  if (isAbsolute(name) || name.split('/').includes('node_modules')) return [];
  try {
    return file.endsWith('.vue')
      ? stampVue(code, name, [appRoot, dirname(file)])
      : stampJsx(parse(code, name), code, name, isReactApp(appRoot));
  } catch {
    // The framework's own compiler reports a syntax error, in its own words.
    return [];
  }
}

/**
 * Writes into a JSX module or a Vue template where each element stands. `file` and `appRoot` are absolute. Gives
 * null when there is nothing to change. It knows no bundler, so that each one's adapter can call it.
 */
export function stampSource(
  code: string,
  file: string,
  appRoot: string,
  parse: JsxParser = parseJsx,
): Stamped | null {
  const insertions = mayHaveElements(code, file) ? findInsertions(code, file, appRoot, parse) : [];
  if (insertions.length === 0) return null;
  const text = new MagicString(code);
  for (const insertion of insertions) text.appendLeft(insertion.at, insertion.text);
  return {
    code: text.toString(),
    map: text.generateMap({ source: file, includeContent: true, hires: 'boundary' }),
  };
}
