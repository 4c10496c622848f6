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
