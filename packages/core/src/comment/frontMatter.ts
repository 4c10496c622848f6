import type { Document, Pair } from 'yaml';
import { inMegabytes, MAX_FRONT_MATTER_LENGTH } from '../limits.ts';
import { requireLater } from '../requireLater.ts';
import { lineAt, lineEndOf, withLineEnd } from '../text/lines.ts';
import { findKey, foldWord } from '../text/spelling.ts';
import { blamingLine, FormatError, LimitError } from './FormatError.ts';
import { parseYaml, yaml } from './parseYaml.ts';

export interface FrontMatter {
  document: Document;
  /** Offsets into the file's text: the YAML lies between the first two. */
  start: number;
  end: number;
  contentStart: number;
}

const grayMatter = requireLater<typeof import('gray-matter')>('gray-matter');

// A bare `---` only: gray-matter would evaluate a block that opens with `---js`.
const OPENING = /^(\s*)---[ \t]*\r?\n/;
const CLOSING = /^---[ \t]*(\r?\n|$)/;

/** Of the YAML at the start of `rest`, with its last line end. */
function yamlLength(rest: string): number {
  // gray-matter takes quadratic time over blank lines, so it gets them filled in.
  const filled = rest
    .slice(0, MAX_FRONT_MATTER_LENGTH + '---'.length)
    .replace(/\s\s+/g, (blank) => blank.slice(-1).padStart(blank.length, '_'));
  // The line break that it leaves in front stands for the one that it takes off the end.
  return grayMatter()(`---\n${filled}`, { language: 'yaml', engines: { yaml: () => ({}) } }).matter.length;
}

export function readFrontMatter(text: string): FrontMatter {
  const opening = OPENING.exec(text);
  if (!opening) throw new FormatError(1, 'a comment must start with a line that holds only ---');
  const start = opening[0].length;
  const end = start + yamlLength(text.slice(start));
  if (end - start > MAX_FRONT_MATTER_LENGTH) {
    const cause = `the front matter is longer than ${inMegabytes(MAX_FRONT_MATTER_LENGTH)}; shorten it`;
    throw new LimitError(lineAt(text, start), cause);
  }
  const closing = CLOSING.exec(text.slice(end));
  if (!closing) {
    throw new FormatError(lineAt(text, end), 'the front matter must end with a line that holds only ---');
  }
  const document = parseYaml(text.slice(start, end), (offset) => lineAt(text, start + offset));
  return { document, start, end, contentStart: end + closing[0].length };
}

export function frontMatterData({ document, start }: FrontMatter, text: string): Record<string, unknown> {
  if (!document.contents) return {};
  if (!yaml().isMap(document.contents)) {
    throw new FormatError(lineAt(text, start), 'the front matter must be lines of the form key: value');
  }
  // `0123` and `1e3` are someone's text, which a number would spell differently.
  yaml().visit(document, {
    Scalar(_key, node) {
      if (typeof node.value === 'number' && String(node.value) !== node.source) node.value = node.source;
    },
  });
  // `parseYaml` has counted the aliases.
  return blamingLine(
    () => lineAt(text, start),
    () => document.toJS({ maxAliasCount: -1 }),
  );
}

function keyOf({ key }: Pair): unknown {
  return yaml().isScalar(key) ? key.value : undefined;
}

function pairsOf(node: unknown): Pair[] {
  return yaml().isMap(node) ? node.items : [];
}

function findPair(node: unknown, key: unknown): Pair | undefined {
  return findKey(pairsOf(node), keyOf, key);
}

/** The line of the deepest key on `path` that the file has. */
export function lineOfKey({ document, start }: FrontMatter, text: string, path: unknown[]): number {
  let node: unknown = document.contents;
  let offset = 0;
  for (const key of path) {
    const pair = findPair(node, key);
    if (!yaml().isNode(pair?.key)) break;
    offset = pair.key.range?.[0] ?? offset;
    node = pair.value;
  }
  return lineAt(text, start + offset);
}

const MAX_FLOW_LENGTH = 72;

/** Block style, but for short collections of plain values below the top, which read better on one line. */
export function stringifyYaml(data: Record<string, unknown>): string {
  const document = new (yaml().Document)(data, { aliasDuplicateObjects: false });
  yaml().visit(document, (_key, node, path) => {
    // A line of someone's text must not pass for a line of the file.
    if (yaml().isScalar(node) && /[\n\r\u2028\u2029]/.test(String(node.value))) node.type = 'QUOTE_DOUBLE';
    if (!yaml().isCollection(node) || path.length < 4) return;
    const json = JSON.stringify(node);
    node.flow = json.length <= MAX_FLOW_LENGTH;
  });
  return document.toString({ lineWidth: 0, doubleQuotedAsJSON: true });
}

/** The whole lines that a top-level pair takes up in `text`. */
function linesOfPair({ start }: FrontMatter, text: string, pair: Pair): [number, number] {
  const keyRange = (yaml().isNode(pair.key) && pair.key.range) || [0, 0];
  const valueEnd = (yaml().isNode(pair.value) && pair.value.range?.[1]) || keyRange[1];
  return [text.lastIndexOf('\n', start + keyRange[0]) + 1, text.indexOf('\n', start + valueEnd - 1) + 1];
}

/** Finds top-level pairs as `findPair` does, for many keys. */
function pairFinder({ document }: FrontMatter): (key: string) => Pair | undefined {
  const pairs = pairsOf(document.contents);
  const exact = new Map(pairs.map((pair) => [keyOf(pair), pair]));
  const folded = new Map(pairs.map((pair) => [foldWord(keyOf(pair)), pair]));
  return (key) => exact.get(key) ?? folded.get(foldWord(key));
}

function replaceLines(text: string, front: FrontMatter, linesByKey: [key: string, lines: string][]): string {
  const pairOf = pairFinder(front);
  const edits = linesByKey.map(([key, lines]) => {
    const pair = pairOf(key);
    // A stamp such as `statusAt` goes below the key that it stamps.
    const neighbour = key.endsWith('At') ? pairOf(key.slice(0, -2)) : undefined;
    const insertAt = neighbour ? linesOfPair(front, text, neighbour)[1] : front.end;
    const [from, to] = pair ? linesOfPair(front, text, pair) : [insertAt, insertAt];
    return { from, to, lines };
  });
  const lineEnd = lineEndOf(text);
  let [edited, offset] = ['', 0];
  for (const { from, to, lines } of edits.sort((a, b) => a.from - b.from || a.to - b.to)) {
    edited += text.slice(offset, from) + withLineEnd(lines, lineEnd);
    offset = to;
  }
  return edited + text.slice(offset);
}

/** Lines can be swapped only where the top level is in block style and starts at the margin. */
function editable(text: string): { text: string; front: FrontMatter } {
  const front = readFrontMatter(text);
  const root = front.document.contents;
  if (!yaml().isMap(root) || (!root.flow && text[front.start + (root.range?.[0] ?? 0) - 1] === '\n')) {
    return { text, front };
  }
  root.flow = false;
  const block = withLineEnd(front.document.toString({ lineWidth: 0 }), lineEndOf(text));
  const restyled = text.slice(0, front.start) + block + text.slice(front.end);
  return { text: restyled, front: readFrontMatter(restyled) };
}

/** Sets a top-level key, or removes it for `undefined`, and leaves every other line as it is. */
export function setKey(original: string, key: string, value: unknown): string {
  const { text, front } = editable(original);
  const lines = value === undefined ? '' : stringifyYaml({ [key]: value });
  const old = findPair(front.document.contents, key)?.value;
  if (
    typeof value === 'string' &&
    yaml().isScalar(old) &&
    old.source &&
    old.range &&
    !old.type?.startsWith('BLOCK')
  ) {
    // Only the value, so that the key's spelling and a YAML comment after it stay.
    const scalar = lines.slice(`${key}: `.length, -1);
    return text.slice(0, front.start + old.range[0]) + scalar + text.slice(front.start + old.range[1]);
  }
  return replaceLines(text, front, [[key, lines]]);
}

/** Gives `into` the keys as `from` spells them, and removes those that `from` lacks. */
export function copyKeys(from: string, into: string, keys: string[]): string {
  const source = editable(from);
  const pairOf = pairFinder(source.front);
  // Two spellings of one key can lead to the same lines, which must not be written twice.
  const copied = new Set<Pair>();
  const linesOf = (pair: Pair | undefined): string => {
    if (!pair || copied.has(pair)) return '';
    copied.add(pair);
    return source.text.slice(...linesOfPair(source.front, source.text, pair));
  };
  const { text, front } = editable(into);
  return replaceLines(
    text,
    front,
    keys.map((key) => [key, linesOf(pairOf(key))]),
  );
}
