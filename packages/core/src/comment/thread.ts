import type { Reply } from '../shared/api.ts';
import { canonicalJson, shortHash } from '../text/hash.ts';
import { oneLine, splitLines } from '../text/lines.ts';
import { blamingLine } from './FormatError.ts';
import { parseTime } from './time.ts';

/** A +1 is written as a reply, with no text, so that it merges as one. False takes an earlier one back. */
export interface Post extends Reply {
  plusOne?: boolean;
}

export interface ReplyBlock {
  reply: Post;
  /** As written, from the `---` line to the end of its last line of text. */
  source: string;
}

/** What follows the front matter. */
export interface Thread {
  body: string;
  /** Offset of the first reply's `---`, or of the end. */
  repliesStart: number;
  blocks: ReplyBlock[];
}

const HEADER_START = String.raw`[ \t]*\*\*(ai[- _]?reply|reply|\+1|\+1 withdrawn)\*\*[ \t]*[—–-]`;
const HEADER = new RegExp(`^${HEADER_START}-?(.*)$`, 'is');
const RULE = /^---[ \t]*\r?\n$/;
// Conflict markers too, or a pasted conflict would be read as a real one.
const STRUCTURE = String.raw`\\*(?:${HEADER_START}|<{7}|={7}|>{7}|\|{7})`;
const NEEDS_ESCAPE = new RegExp(`(^|\\n)(?=${STRUCTURE})`, 'gi');
const ESCAPED = new RegExp(`(^|\\n)\\\\(?=${STRUCTURE})`, 'gi');

function withoutBlankEdges(text: string): string {
  const lines = splitLines(text);
  const isFilled = (line: string): boolean => line.trim() !== '';
  const kept = lines.slice(Math.max(0, lines.findIndex(isFilled)), lines.findLastIndex(isFilled) + 1);
  return kept.join('').replace(/\r?\n$/, '');
}

/** Text as it is stored: with `\n` for line ends and no blank lines around it. */
export function normalizeBody(text: string): string {
  return withoutBlankEdges(text.replace(/\r\n?/g, '\n'));
}

export function escapeBody(text: string): string {
  return normalizeBody(text).replace(NEEDS_ESCAPE, '$1\\');
}

function readBody(lines: string[]): string {
  return normalizeBody(lines.join('')).replace(ESCAPED, '$1');
}

function readHeader(line: string): Omit<Post, 'body'> {
  const [, kind = '', rest = ''] = HEADER.exec(line) ?? [];
  const ai = /^ai/i.test(kind);
  const words = oneLine(rest);
  const [, who = words, when] = /^(.*)(?: ?[—–] ?| --? )(.*\d.*)$/.exec(words.slice(0, 500)) ?? [];
  const [, author = who, role] = (!ai && /^(.*)\(([^()]+)\)$/.exec(who.trim())) || [];
  return {
    author: author.trim(),
    ...(role && { role: role.trim().toLowerCase() }),
    ai,
    created: when ? parseTime(when) : '',
    ...(kind.startsWith('+') && { plusOne: kind === '+1' }),
  };
}

/** `firstLine` is the line of the file on which `content` starts. */
export function readThread(content: string, firstLine: number): Thread {
  const lines = splitLines(content);
  const starts: { rule: number; header: number }[] = [];
  let rule = -1;
  for (const [index, line] of lines.entries()) {
    if (rule >= 0 && HEADER.test(line)) starts.push({ rule, header: index });
    // People leave a blank line between the rule and the header.
    if (line.trim() !== '') rule = RULE.test(line) ? index : -1;
  }
  const blocks = starts.map(({ rule, header }, index): ReplyBlock => {
    const end = starts[index + 1]?.rule;
    const heading = blamingLine(
      () => firstLine + header,
      () => readHeader(lines[header] ?? ''),
    );
    return {
      reply: { ...heading, body: readBody(lines.slice(header + 1, end)) },
      source: withoutBlankEdges(lines.slice(rule, end).join('')),
    };
  });
  const bodyLines = lines.slice(0, starts[0]?.rule);
  return { body: readBody(bodyLines), repliesStart: bodyLines.join('').length, blocks };
}

export function formatReply({ author, role, ai, created, body, plusOne }: Post): string {
  const who = oneLine(role ? `${author} (${role})` : author);
  if (plusOne !== undefined) return `---\n**${plusOne ? '+1' : '+1 withdrawn'}** — ${who} — ${created}`;
  return `---\n**${ai ? 'ai-reply' : 'reply'}** — ${who} — ${created}\n\n${escapeBody(body)}`;
}

/** The same for identical replies, however their headers are spelled. */
export function replyKey({ author, ai, created, body, plusOne }: Post): string {
  return `r-${shortHash(canonicalJson([author, ai, created, body, plusOne]), 12)}`;
}

/** Who agrees, going by each person's last word on it. */
export function plusOnesOf({ blocks }: Thread): string[] {
  const authors = new Set<string>();
  for (const { reply } of blocks) {
    if (reply.plusOne) authors.add(reply.author);
    else if (reply.plusOne === false) authors.delete(reply.author);
  }
  return [...authors];
}
