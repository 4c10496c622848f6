import * as v from 'valibot';
import { readFileIfPresent, writeFileAtomic } from './files.ts';

/** A small JSON file of margo's own that holds nobody's words, so a damaged one counts as absent. */
export function readRecord<Schema extends v.GenericSchema>(
  path: string,
  schema: Schema,
): v.InferOutput<Schema> | undefined {
  try {
    return v.parse(schema, JSON.parse(String(readFileIfPresent(path)))) ?? undefined;
  } catch {
    return undefined;
  }
}

export function writeRecord(path: string, record: unknown): Promise<void> {
  return writeFileAtomic(path, JSON.stringify(record));
}
