export function countOf(text: string, part: string): number {
  let count = 0;
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + part.length)) count++;
  return count;
}

/** The line end that new lines in this text should get. */
export function lineEndOf(text: string): string {
  return countOf(text, '\r\n') * 2 > countOf(text, '\n') ? '\r\n' : '\n';
}

/** For a file whose lines all end in CR alone. */
export function withoutLoneReturns(text: string): string {
  return text.includes('\n') ? text : text.split('\r').join('\n');
}

export function withLineEnd(text: string, lineEnd: string): string {
  return text.replace(lineEnd === '\n' ? /\r\n/g : /\r?\n/g, lineEnd);
}

/** Each line with its own line end, so that joining them gives the text back. */
export function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/** Counted from 1. */
export function lineAt(text: string, offset: number): number {
  return countOf(text.slice(0, offset), '\n') + 1;
}

/** Makes anyone's text safe for a header, a commit subject or a list item. */
export function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069\s]+/gu, ' ').trim();
}
