import * as v from 'valibot';
import { isRecord } from './isRecord.ts';
import { KeyError } from './KeyError.ts';
import { findKey, foldWord } from './spelling.ts';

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

/** Spells the keys and words that the schema knows as it does, and drops the keys left empty. */
function respell(data: unknown, schema: unknown, path: unknown[] = []): unknown {
  if (!isRecord(schema)) return data;
  if (schema.wrapped) return respell(data, schema.wrapped, path);
  if (Array.isArray(data)) return data.map((item, index) => respell(item, schema.item, [...path, index]));
  if (isRecord(data)) return isRecord(schema.entries) ? respellKeys(data, schema.entries, path) : data;
  if (typeof data !== 'string') return data;
  if (schema.type === 'number' && /^\d+$/.test(data)) return Number(data);
  const words = schema.type === 'boolean' ? [true, false] : schema.type === 'picklist' && schema.options;
  return (Array.isArray(words) ? words.find((word) => foldWord(word) === foldWord(data)) : undefined) ?? data;
}

/** Checks what a person typed against a schema. Throws a `KeyError` for the first fault. */
export function parseInAnySpelling<Schema extends v.GenericSchema>(
  schema: Schema,
  data: unknown,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, respell(data, schema), { abortEarly: true });
  if (result.success) return result.output;
  const [{ path, received, message }] = result.issues;
  const keys = path?.map(({ key }) => key) ?? [];
  const fault = received === 'undefined' ? 'missing; add it' : `${received}: ${message}`;
  throw new KeyError(keys, `${keys.join('.')} is ${fault}`);
}
