/** The same for every way to type a key or a word: `Status`, `author_name`, `Ready for Review`, `Won't fix`. */
export function foldWord(word: unknown): string {
  return String(word)
    .toLowerCase()
    .replace(/[\s_'’-]/g, '');
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function respellKeys(data: Record<string, unknown>, known: Record<string, unknown>): Record<string, unknown> {
  const pairs = Object.entries(data).flatMap(([written, value]): [string, unknown][] => {
    const key = Object.hasOwn(known, written)
      ? written
      : Object.keys(known).find((name) => foldWord(name) === foldWord(written));
    if (!key) return [[written, value]];
    if (key !== written && key in data)
      throw new Error(`${key} is given twice, also as ${written}; keep one`);
    return value === null ? [] : [[key, respell(value, known[key])]];
  });
  return Object.fromEntries(pairs);
}

/** Spells the keys and words that a Valibot schema knows as it does, and drops the keys left empty. */
export function respell(data: unknown, schema: unknown): unknown {
  if (!isRecord(schema)) return data;
  if (schema.wrapped) return respell(data, schema.wrapped);
  if (Array.isArray(data)) return data.map((item) => respell(item, schema.item));
  if (isRecord(data)) return isRecord(schema.entries) ? respellKeys(data, schema.entries) : data;
  if (typeof data !== 'string') return data;
  if (schema.type === 'number' && /^\d+$/.test(data)) return Number(data);
  const words = schema.type === 'boolean' ? [true, false] : schema.type === 'picklist' && schema.options;
  return (Array.isArray(words) ? words.find((word) => foldWord(word) === foldWord(data)) : undefined) ?? data;
}
