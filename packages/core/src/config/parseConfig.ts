import type { Node, ParseError } from 'jsonc-parser';
import { blamingLine, FormatError } from '../comment/FormatError.ts';
import { KeyError } from '../text/KeyError.ts';
import { countOf, lineAt } from '../text/lines.ts';
import { parseInAnySpelling } from '../text/parseInAnySpelling.ts';
import { findKey } from '../text/spelling.ts';
import { checkSwitches } from './checkSwitches.ts';
import { jsonc } from './jsonc.ts';
import { type Config, configSchema } from './schema.ts';

const LENIENT = { allowTrailingComma: true, allowEmptyContent: true };

function keyOf(property: Node): unknown {
  return property.children?.[0]?.value;
}

function refuseRepeatedKeys(node: Node, text: string): void {
  const seen = new Set<unknown>();
  for (const child of node.children ?? []) {
    if (node.type === 'object' && seen.has(keyOf(child)))
      throw new FormatError(lineAt(text, child.offset), `${keyOf(child)} is given twice; keep one`);
    seen.add(keyOf(child));
    refuseRepeatedKeys(child, text);
  }
}

function parseJsonc(text: string): unknown {
  const errors: ParseError[] = [];
  const tree = jsonc().parseTree(text, errors, LENIENT);
  const [error] = errors;
  if (error) {
    const cause = `not valid JSON (${jsonc().printParseErrorCode(error.error)})`;
    throw new FormatError(lineAt(text, error.offset), cause);
  }
  if (!tree) return {};
  refuseRepeatedKeys(tree, text);
  return jsonc().getNodeValue(tree);
}

/** Most files are plain JSON, and need not wait for the other parser to load. */
function parseJson(text: string): unknown {
  try {
    const data: unknown = JSON.parse(text);
    // A key that was given twice has gone, and its quotes with it.
    if (!text.includes('\\') && countOf(JSON.stringify(data), '"') === countOf(text, '"')) return data;
  } catch {
    // The other parser says where.
  }
  return parseJsonc(text);
}

/** The line of the deepest key on `path` that the file has. */
function lineOfKey(text: string, path: unknown[]): number {
  let node = jsonc().parseTree(text, [], LENIENT);
  let offset = node?.offset ?? 0;
  for (const key of path) {
    const children = node?.children ?? [];
    const found = node?.type === 'array' ? children[Number(key)] : findKey(children, keyOf, key);
    offset = found?.offset ?? offset;
    node = found?.type === 'property' ? found.children?.[1] : found;
  }
  return lineAt(text, offset);
}

function toConfig(data: unknown): Config {
  checkSwitches(data);
  return parseInAnySpelling(configSchema, data);
}

/** Throws a `FormatError`. */
export function parseConfig(text: string): Config {
  // An editor empties a file before it writes it, and a full disk leaves it so.
  if (text.trim() === '') throw new FormatError(1, 'the file is empty; write {} for the default settings');
  const data = parseJson(text);
  return blamingLine(
    (error) => lineOfKey(text, KeyError.pathOf(error)),
    () => toConfig(data),
  );
}
