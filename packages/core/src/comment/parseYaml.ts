import type { Alias, Composer, CST, Document, YAMLMap } from 'yaml';
import { MAX_ALIASED_LENGTH, MAX_YAML_ALIASES, MAX_YAML_DEPTH, MAX_YAML_TOKENS } from '../limits.ts';
import { requireLater } from '../requireLater.ts';
import { FormatError, LimitError } from './FormatError.ts';

export const yaml = requireLater<typeof import('yaml')>('yaml');

/** The line of the file for an offset into the YAML. */
type LineOf = (offset: number) => number;

/** Step by step, so that it stops at a limit before the work is done. */
function readTokens(source: string, lineOf: LineOf): CST.Token[] {
  const parser = new (yaml().Parser)();
  const tokens: CST.Token[] = [];
  let count = 0;
  for (const lexeme of new (yaml().Lexer)().lex(source)) {
    for (const token of parser.next(lexeme)) tokens.push(token);
    if (++count > MAX_YAML_TOKENS)
      throw new LimitError(lineOf(parser.offset), 'the front matter has too many values; remove some');
    if (parser.stack.length > MAX_YAML_DEPTH) {
      const cause = `the front matter is nested more than ${MAX_YAML_DEPTH} levels deep; flatten it`;
      throw new LimitError(lineOf(parser.offset), cause);
    }
  }
  return [...tokens, ...parser.end()];
}

/** The library keeps an `Error` for every fault, and one string can hold a million. It has no option to stop. */
function keepFirstErrorOnly(composer: Composer): void {
  type Report = (source: unknown, code: string, message: string, isWarning?: boolean) => void;
  const internals = composer as unknown as { onError: Report };
  const report = internals.onError;
  let hasReported = false;
  internals.onError = (source, code, message, isWarning) => {
    if (hasReported || isWarning) return;
    hasReported = true;
    report(source, code, message);
  };
}

function checkSyntax(document: Document, lineOf: LineOf): void {
  const [error] = document.errors;
  if (!error) return;
  let offset = error.pos[0];
  // An unclosed quote is reported where the parser gave up; the line to mend is where it opened.
  yaml().visit(document, {
    Scalar(_key, { range }) {
      if (error.code === 'MISSING_CHAR' && range && range[0] < offset && offset <= range[1])
        offset = range[0];
    },
  });
  throw new FormatError(lineOf(offset), `the front matter is not valid YAML (${error.message})`);
}

/** The library's own check takes quadratic time, and does not name the key. */
function checkKeys({ items }: YAMLMap, lineOf: LineOf): void {
  const seen = new Set<string>();
  for (const { key } of items) {
    if (!yaml().isScalar(key)) continue;
    const name = String(key.source);
    if (seen.has(name))
      throw new FormatError(lineOf(key.range?.[0] ?? 0), `${name} is given twice; keep one`);
    seen.add(name);
  }
}

/** The library's own count lets through an alias inside its anchor, and any number of empty lists. */
function checkNodes(document: Document, lineOf: LineOf): void {
  const lengthByAnchor = new Map<string, number>();
  let aliases = 0;
  let repeated = 0;

  function follow({ source, range }: Alias): void {
    const length = lengthByAnchor.get(source);
    const line = lineOf(range?.[0] ?? 0);
    if (length === undefined)
      throw new FormatError(line, `*${source} names no finished value above it; if it is text, quote it`);
    repeated += length;
    if (++aliases > MAX_YAML_ALIASES || repeated > MAX_ALIASED_LENGTH)
      throw new LimitError(line, 'the front matter repeats too much through aliases; write the values out');
  }

  function check(node: unknown): void {
    if (yaml().isPair(node)) for (const part of [node.key, node.value]) check(part);
    if (yaml().isAlias(node)) follow(node);
    if (!yaml().isScalar(node) && !yaml().isCollection(node)) return;
    const { anchor, range } = node;
    const repeatedBefore = repeated;
    if (anchor) lengthByAnchor.delete(anchor);
    if (yaml().isMap(node)) checkKeys(node, lineOf);
    if (yaml().isCollection(node)) for (const item of node.items) check(item);
    if (anchor && range) lengthByAnchor.set(anchor, range[1] - range[0] + repeated - repeatedBefore);
  }

  check(document.contents);
}

/** Plain data within the limits: a tag such as `!!binary` or `!!js/function` makes nothing. Throws a `FormatError`. */
export function parseYaml(source: string, lineOf: LineOf): Document {
  const composer = new (yaml().Composer)({ uniqueKeys: false, resolveKnownTags: false, logLevel: 'error' });
  keepFirstErrorOnly(composer);
  const [document = new (yaml().Document)(), second] = composer.compose(
    readTokens(source, lineOf),
    true,
    source.length,
  );
  checkSyntax(document, lineOf);
  if (second)
    throw new FormatError(lineOf(second.range[0]), 'the front matter goes on after "..."; remove that line');
  checkNodes(document, lineOf);
  return document;
}
