import { stripVTControlCharacters } from 'node:util';

const LINE_BREAK = /\r\n|[\r\v\f\u0085\u2028\u2029]/g;
/** Controls but tab and newline, and the marks that make a terminal show text out of order. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** Anyone on the team can write a comment, so its text must not be able to drive a terminal. */
export function plainText(text: string): string {
  return stripVTControlCharacters(text).replace(LINE_BREAK, '\n').replace(UNPRINTABLE, '');
}

export function oneLine(text: string): string {
  return plainText(text).replace(/\s+/g, ' ').trim();
}

/** JSON escapes only the first 32 controls by itself. The value that is read back is the same. */
export function plainJson(value: unknown): string {
  return JSON.stringify(value, null, 2).replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
