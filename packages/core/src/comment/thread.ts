import { MAX_REPLIES_READ } from '../limits.ts';
import type { Reply } from '../shared/api.ts';
import { canonicalJson, shortHash } from '../text/hash.ts';
import { countOf, oneLine } from '../text/lines.ts';
import { blamingLine, LimitError } from './FormatError.ts';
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
// People leave a blank line between the rule and the header.
const REPLY_START = new RegExp(String.raw`(?<=^|\n)(---[ \t]*\r?\n(?:\s*\n)?)(${HEADER_START}[^\n]*)`, 'gi');
/** Longer than any address, role and time together. */
const MAX_HEADER_LENGTH = 500;
// Conflict markers too, or a pasted conflict would be read as a real one.
const STRUCTURE = String.raw`\\*(?:${HEADER_START}|<{7}|={7}|>{7}|\|{7})`;
const NEEDS_ESCAPE = new RegExp(`(^|\\n)(?=${STRUCTURE})`, 'gi');
const ESCAPED = new RegExp(`(^|\\n)\\\\(?=${STRUCTURE})`, 'gi');

function withoutBlankEdges(text: string): string {
  const filledEnd = text.trimEnd().length;
  if (filledEnd === 0) return '';
  const start = text.lastIndexOf('\n', text.length - text.trimStart().length) + 1;
  const end = text.indexOf('\n', filledEnd);
  return end < 0 ? text.slice(start) : text.slice(start, text[end - 1] === '\r' ? end - 1 : end);
}

/** Text as it is stored: with `\n` for line ends and no blank lines around it. */
export function normalizeBody(text: string): string {
  return withoutBlankEdges(text.replace(/\r\n?/g, '\n'));
}

export function escapeBody(text: string): string {
  return normalizeBody(text).replace(NEEDS_ESCAPE, '$1\\');
}

function readBody(text: string): string {
  return normalizeBody(text).replace(ESCAPED, '$1');
}

function readHeader(line: string): Omit<Post, 'body'> {
  const [, kind = '', rest = ''] = HEADER.exec(line) ?? [];
  const ai = /^ai/i.test(kind);
  const words = oneLine(rest).slice(0, MAX_HEADER_LENGTH);
  // The time follows the last dash that has a digit after it.
  const [untilTime, who = words] = /^(.*)(?:[—–]| --? )/.exec(/^.*\d/.exec(words)?.[0] ?? '') ?? [];
  const when = untilTime && words.slice(untilTime.length).trim();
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
  const lineOf = (offset: number): number => firstLine + countOf(content.slice(0, offset), '\n');
  const starts: { rule: number; header: number; text: number }[] = [];
  for (const { 0: whole, 1: rule = '', index } of content.matchAll(REPLY_START)) {
    if (starts.length === MAX_REPLIES_READ)
      throw new LimitError(lineOf(index), `the thread has more than ${MAX_REPLIES_READ} replies; shorten it`);
    starts.push({ rule: index, header: index + rule.length, text: index + whole.length });
  }
  const blocks = starts.map(({ rule, header, text }, index): ReplyBlock => {
    const end = starts[index + 1]?.rule;
    const heading = blamingLine(
      () => lineOf(header),
      () => readHeader(content.slice(header, text)),
    );
    return {
      reply: { ...heading, body: readBody(content.slice(text, end)) },
      source: withoutBlankEdges(content.slice(rule, end)),
    };
  });
  const repliesStart = starts[0]?.rule ?? content.length;
  return { body: readBody(content.slice(0, repliesStart)), repliesStart, blocks };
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
