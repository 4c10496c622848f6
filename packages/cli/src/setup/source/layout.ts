import type MagicString from 'magic-string';

export interface Span {
  start: number;
  end: number;
}

export function lineStartAt(source: string, offset: number): number {
  const before = source.slice(0, offset);
  return Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
}

export function indentAt(source: string, offset: number): string {
  return /^[ \t]*/.exec(source.slice(lineStartAt(source, offset)))?.[0] ?? '';
}

export function startsLine(source: string, offset: number): boolean {
  return source.slice(lineStartAt(source, offset), offset).trim() === '';
}

export function indentStepOf(source: string): string {
  return /^(\t| +)(?=[^\s*])/m.exec(source)?.[1] ?? '  ';
}

/** The quote that the file's first import or string uses. */
export function quoteOf(source: string): string {
  return /^(?![ \t]*(?:\/\/|\/?\*))[^'"\r\n]*(['"])/m.exec(source)?.[1] ?? "'";
}

/** Removes a statement or a tag, with its line if nothing else is on it, and leaves no extra blank line. */
export function removeSpan(edits: MagicString, { start, end }: Span): void {
  const source = edits.original;
  const lineStart = lineStartAt(source, start);
  const [rest, blankLine = ''] = /^[ \t]*\r?\n([ \t]*\r?\n)?/.exec(source.slice(end)) ?? [];
  if (rest === undefined || !startsLine(source, start)) {
    edits.remove(start, end);
    return;
  }
  const opensParagraph = /(^|\n[ \t]*\r?\n)$/.test(source.slice(0, lineStart));
  edits.remove(lineStart, end + rest.length - (opensParagraph ? 0 : blankLine.length));
}
