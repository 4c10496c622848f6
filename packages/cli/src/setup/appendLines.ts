import { lineEndOf } from '@margo/core';

/** Adds lines at the end, with the text's own line ends. */
export function appendLines(text: string, lines: string[]): string {
  if (lines.length === 0) return text;
  const lineEnd = text.includes('\r') && !text.includes('\n') ? '\r' : lineEndOf(text);
  const lastLineEnd = text === '' || /[\r\n]$/.test(text) ? '' : lineEnd;
  return text + lastLineEnd + lines.join(lineEnd) + lineEnd;
}
