import { createHash } from 'node:crypto';
import { compareText } from './compareText.ts';
import { isRecord } from './isRecord.ts';

export function shortHash(content: string | Buffer, length = 8): string {
  return createHash('sha256').update(content).digest('hex').slice(0, length);
}

/** JSON with sorted keys, so that equal data gives equal text. */
export function canonicalJson(value: unknown): string {
  return JSON.stringify(value ?? null, (_key, item: unknown) =>
    isRecord(item) ? Object.fromEntries(Object.entries(item).sort(([a], [b]) => compareText(a, b))) : item,
  );
}
