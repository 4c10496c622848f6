import { compareText } from '../text/compareText.ts';
import { lineEndOf, oneLine, withoutLoneReturns } from '../text/lines.ts';
import { parseTime } from './time.ts';

export interface Decision {
  /** ISO 8601; only the day is kept. */
  date: string;
  id: string;
  author: string;
  summary: string;
}

const HEADING = '# Decisions\n\n';
const PARTS = /^\*\*([^*]{8,40})\*\* +[·•|—–-] +`([\w-]{1,64})` +[·•|—–-] (.*?) [·•|—–-] (.*)/;

/** Undefined for what is no date, or could be two. */
function readDay(written: string | undefined): string | undefined {
  if (!written || /^\d{4}-\d\d-\d\d$/.test(written)) return written;
  try {
    return /\d{4}/.test(written) ? parseTime(written).slice(0, 10) : undefined;
  } catch {
    return undefined;
  }
}

function dayOf(line: string): string | undefined {
  return readDay(/^[-*+]\s+\*\*([^*]{8,40})\*\*/.exec(line)?.[1]);
}

function linesOf(text: string): string[] {
  return text === ''
    ? []
    : withoutLoneReturns(text)
        .replace(/\r?\n$/, '')
        .split(/\r?\n/);
}

/** Puts each new line above the first one that is no newer. */
function withDated(lines: string[], added: string[]): string[] {
  const waiting = added
    .map((line) => ({ line, day: dayOf(line) ?? '' }))
    .sort((a, b) => compareText(b.day, a.day));
  const result: string[] = [];
  let placed = 0;
  for (const line of lines) {
    const day = dayOf(line);
    for (let next = waiting[placed]; day && next && next.day >= day; next = waiting[++placed])
      result.push(next.line);
    result.push(line);
  }
  return result.concat(waiting.slice(placed).map(({ line }) => line));
}

/** A line with no date is someone's note on the line above it in `source`. */
function withNotes(lines: string[], source: string[], isNote: (line: string) => boolean): string[] {
  const present = new Set(lines.filter((line) => line.trim() !== ''));
  const notesBelow = new Map<string | null, string[]>();
  let above: string | null = null;
  for (const line of source) {
    if (present.has(line)) above = line;
    if (!isNote(line)) continue;
    const notes = notesBelow.get(above) ?? [];
    notes.push(line);
    notesBelow.set(above, notes);
  }
  const take = (line: string | null): string[] => {
    const notes = notesBelow.get(line) ?? [];
    notesBelow.delete(line);
    return notes;
  };
  return take(null).concat(lines.flatMap((line) => [line, ...take(line)]));
}

function joinLines(lines: string[], like: string): string {
  const lineEnd = lineEndOf(like);
  return lines.length > 0 ? lines.join(lineEnd) + lineEnd : '';
}

export function withDecision(text: string | null, { date, id, author, summary }: Decision): string {
  const day = date.slice(0, 10);
  const line = `- **${day}** · \`${id}\` · ${oneLine(author)} · ${oneLine(summary)}`;
  const lines = linesOf(text?.trim() ? text : HEADING);
  return joinLines(lines.includes(line) ? lines : withDated(lines, [line]), text ?? '');
}

/** In the file's order. A list item that someone typed in another form counts too, with what parts it has. */
export function readDecisions(text: string): Decision[] {
  return linesOf(text).flatMap((line) => {
    const item = /^[-*+]\s+(\S.*)/.exec(line)?.[1]?.replaceAll('\u00a0', ' ').trim();
    if (!item) return [];
    const [, date = '', id = '', author = '', summary = item] = PARTS.exec(item) ?? [];
    return [{ date: readDay(date) ?? date, id, author: author.trim(), summary: summary.trim() }];
  });
}

/** The union by line, newest first, less what one side removed. Gives `ours` back if that is all. */
export function mergeDecisions(base: string | null, ours: string, theirs: string): string {
  const [baseLines, ourLines, theirLines] = [new Set(linesOf(base ?? '')), linesOf(ours), linesOf(theirs)];
  const [inOurs, inTheirs] = [new Set(ourLines), new Set(theirLines)];
  const lines = ourLines.filter((line) => line.trim() === '' || inTheirs.has(line) || !baseLines.has(line));
  const isNew = (line: string): boolean => line.trim() !== '' && !inOurs.has(line) && !baseLines.has(line);
  if (lines.length === ourLines.length && !theirLines.some(isNew)) return ours;

  const dated = withDated(
    lines,
    theirLines.filter((line) => isNew(line) && dayOf(line)),
  );
  return joinLines(
    withNotes(dated, theirLines, (line) => isNew(line) && !dayOf(line)),
    ours,
  );
}
