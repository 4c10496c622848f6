import type { BaseIssue } from 'valibot';

/** The same for every way to type a key or a word: `Status`, `author_name`, `Ready for Review`, `Won't fix`. */
export function foldWord(word: unknown): string {
  return String(word)
    .toLowerCase()
    .replace(/[\s_'’-]/g, '');
}

/** The item with this key, as it is spelled if there is one, or else in any spelling. */
export function findKey<Item>(items: Item[], keyOf: (item: Item) => unknown, key: unknown): Item | undefined {
  const folded = foldWord(key);
  return items.find((item) => keyOf(item) === key) ?? items.find((item) => foldWord(keyOf(item)) === folded);
}

/** A fault in data, for whoever has its text to find the line of. */
export class KeyError extends Error {
  readonly path: unknown[];

  constructor(path: unknown[], message: string) {
    super(message);
    this.path = path;
  }

  static of({ path, received, message }: BaseIssue<unknown>): KeyError {
    const keys = path?.map(({ key }) => key) ?? [];
    const fault = received === 'undefined' ? 'missing; add it' : `${received}: ${message}`;
    return new KeyError(keys, `${keys.join('.')} is ${fault}`);
  }

  static pathOf(error: unknown): unknown[] {
    return error instanceof KeyError ? error.path : [];
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function respellKeys(data: object, known: Record<string, unknown>, path: unknown[]): object {
  const spellings = new Map<string, string>();
  const pairs = Object.entries(data).flatMap(([written, value]): [string, unknown][] => {
    const key = Object.hasOwn(known, written) ? written : findKey(Object.keys(known), String, written);
    if (!key) return [[written, value]];
    const earlier = spellings.get(key);
    if (earlier)
      throw new KeyError([...path, written], `${written} is given twice, also as ${earlier}; keep one`);
    spellings.set(key, written);
    return value === null ? [] : [[key, respell(value, known[key], [...path, written])]];
  });
  return Object.fromEntries(pairs);
}

/** Spells the keys and words that a Valibot schema knows as it does, and drops the keys left empty. */
export function respell(data: unknown, schema: unknown, path: unknown[] = []): unknown {
  if (!isRecord(schema)) return data;
  if (schema.wrapped) return respell(data, schema.wrapped, path);
  if (Array.isArray(data)) return data.map((item, index) => respell(item, schema.item, [...path, index]));
  if (isRecord(data)) return isRecord(schema.entries) ? respellKeys(data, schema.entries, path) : data;
  if (typeof data !== 'string') return data;
  if (schema.type === 'number' && /^\d+$/.test(data)) return Number(data);
  const words = schema.type === 'boolean' ? [true, false] : schema.type === 'picklist' && schema.options;
  return (Array.isArray(words) ? words.find((word) => foldWord(word) === foldWord(data)) : undefined) ?? data;
}
