/** Colours and cursor moves, as in a pasted log. Node's own stripper can take the words between two codes too. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
const ESCAPE_SEQUENCE = /(\u001b\[|\u009b)[\d;?]*[A-Za-z]/g;
const LINE_BREAK = /\r\n|[\r\v\f\u0085\u2028\u2029]/g;
/** Controls but tab and newline, and the marks that make a terminal show text out of order. */
const UNPRINTABLE = /(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

/** Anyone on the team can write a comment, so its text must not be able to drive a terminal. */
export function plainText(text: string): string {
  return text.replace(ESCAPE_SEQUENCE, '').replace(LINE_BREAK, '\n').replace(UNPRINTABLE, '');
}

/** JSON escapes only the first 32 controls by itself. The value that is read back is the same. */
export function plainJson(value: unknown, indent = 2): string {
  return JSON.stringify(value, null, indent).replace(
    UNPRINTABLE,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
