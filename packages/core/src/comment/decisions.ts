import { lineEndOf, oneLine } from '../text/lines.ts';

export interface Decision {
  /** ISO 8601; only the day is kept. */
  date: string;
  id: string;
  author: string;
  summary: string;
}

const HEADING = '# Decisions\n\n';

function dayOf(line: string): string | undefined {
  return /^[-*] \*\*(\d{4}-\d\d-\d\d)\*\*/.exec(line)?.[1];
}

function linesOf(text: string): string[] {
  return text === '' ? [] : text.replace(/\r?\n$/, '').split(/\r?\n/);
}

function insertDecision(lines: string[], line: string, day: string): void {
  const firstNoNewer = lines.findIndex((other) => (dayOf(other) ?? '~') <= day);
  lines.splice(firstNoNewer < 0 ? lines.length : firstNoNewer, 0, line);
}

function joinLines(lines: string[], like: string): string {
  const lineEnd = lineEndOf(like);
  return lines.map((line) => line + lineEnd).join('');
}

export function withDecision(text: string | null, { date, id, author, summary }: Decision): string {
  const day = date.slice(0, 10);
  const line = `- **${day}** · \`${id}\` · ${oneLine(author)} · ${oneLine(summary)}`;
  const lines = linesOf(text ?? HEADING);
  if (!lines.includes(line)) insertDecision(lines, line, day);
  return joinLines(lines, text ?? '');
}

/** In the file's order. A list item that someone typed in another form counts too, with what parts it has. */
export function readDecisions(text: string): Decision[] {
  return linesOf(text).flatMap((line) => {
    const item = /^[-*+] +(\S.*)/.exec(line)?.[1]?.trim();
    if (!item) return [];
    const [, date = '', id = '', author = '', summary = item] =
      /^\*\*(\d{4}-\d\d-\d\d)\*\* [·•|-] `([\w-]{1,64})` [·•|-] (.*?) [·•|-] (.*)/.exec(item) ?? [];
    return [{ date, id, author, summary }];
  });
}

/** The union by line, newest first, less what one side removed. Gives `ours` back if that is all. */
export function mergeDecisions(base: string | null, ours: string, theirs: string): string {
  const [baseLines, ourLines, theirLines] = [new Set(linesOf(base ?? '')), linesOf(ours), linesOf(theirs)];
  const [inOurs, inTheirs] = [new Set(ourLines), new Set(theirLines)];
  const lines = ourLines.filter((line) => line.trim() === '' || inTheirs.has(line) || !baseLines.has(line));
  const isNew = (line: string): boolean => line.trim() !== '' && !inOurs.has(line) && !baseLines.has(line);
  if (lines.length === ourLines.length && !theirLines.some(isNew)) return ours;

  for (const line of theirLines.filter(isNew).reverse()) {
    const day = dayOf(line);
    if (day) insertDecision(lines, line, day);
  }
  // Any other line is someone's note on the line above it.
  for (const [index, line] of theirLines.entries()) {
    if (!isNew(line) || dayOf(line)) continue;
    const above = theirLines
      .slice(0, index)
      .findLast((other) => other.trim() !== '' && lines.includes(other));
    lines.splice(above === undefined ? 0 : lines.indexOf(above) + 1, 0, line);
  }
  return joinLines(lines, ours);
}
