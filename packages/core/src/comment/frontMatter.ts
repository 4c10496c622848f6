import type { Document, Pair } from 'yaml';
import { requireLater } from '../requireLater.ts';
import { lineAt, lineEndOf, withLineEnd } from '../text/lines.ts';
import { foldWord } from '../text/spelling.ts';
import { blamingLine, FormatError } from './FormatError.ts';

export interface FrontMatter {
  document: Document;
  /** Offsets into the file's text: the YAML lies between the first two. */
  start: number;
  end: number;
  contentStart: number;
}

const yaml = requireLater<typeof import('yaml')>('yaml');
const grayMatter = requireLater<typeof import('gray-matter')>('gray-matter');

// A bare `---` only: gray-matter would evaluate a block that opens with `---js`.
const OPENING = /^(\s*)---[ \t]*\r?\n/;
const MAX_ALIASES = 20;

function checkSyntax(document: Document, text: string, start: number): void {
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
  throw new FormatError(
    lineAt(text, start + offset),
    `the front matter is not valid YAML (${error.message})`,
  );
}

export function readFrontMatter(text: string): FrontMatter {
  const opening = OPENING.exec(text);
  if (!opening) throw new FormatError(1, 'a comment must start with a line that holds only ---');
  const start = opening[0].length;
  // The line break that gray-matter leaves in front stands for the one that ends the opening line.
  const parseYaml = (block: string): Document =>
    yaml().parseDocument(`${block.slice(1)}\n`, { prettyErrors: false });
  const file = grayMatter()(`---\n${text.slice(start)}`, { language: 'yaml', engines: { yaml: parseYaml } });
  const end = start + file.matter.length;
  const closing = /^---[ \t]*(\r?\n|$)/.exec(text.slice(end));
  if (!closing) {
    throw new FormatError(lineAt(text, end), 'the front matter must end with a line that holds only ---');
  }
  const document = file.data instanceof yaml().Document ? file.data : new (yaml().Document)();
  checkSyntax(document, text, start);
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
  return blamingLine(
    () => lineAt(text, start),
    () => document.toJS({ maxAliasCount: MAX_ALIASES }),
  );
}

function findPair(node: unknown, key: unknown): Pair | undefined {
  if (!yaml().isMap(node)) return undefined;
  return node.items.find((pair) => yaml().isScalar(pair.key) && foldWord(pair.key.value) === foldWord(key));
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

function replaceLines(text: string, front: FrontMatter, key: string, lines: string): string {
  const root = front.document.contents;
  const pair = findPair(root, key);
  // A stamp such as `statusAt` goes below the key that it stamps.
  const neighbour = key.endsWith('At') ? findPair(root, key.slice(0, -2)) : undefined;
  const insertAt = neighbour ? linesOfPair(front, text, neighbour)[1] : front.end;
  const [from, to] = pair ? linesOfPair(front, text, pair) : [insertAt, insertAt];
  return text.slice(0, from) + withLineEnd(lines, lineEndOf(text)) + text.slice(to);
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
  return replaceLines(text, front, key, lines);
}

/** Gives `into` the key as `from` spells it, or removes it if `from` lacks it. */
export function copyKey(from: string, into: string, key: string): string {
  const source = editable(from);
  const pair = findPair(source.front.document.contents, key);
  const lines = pair ? source.text.slice(...linesOfPair(source.front, source.text, pair)) : '';
  const { text, front } = editable(into);
  return replaceLines(text, front, key, lines);
}
