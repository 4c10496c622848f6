import type { Status } from '../shared/vocabulary.ts';
import { canonicalJson } from '../text/hash.ts';
import { lineEndOf, withLineEnd } from '../text/lines.ts';
import { setKey, stringifyYaml } from './frontMatter.ts';
import { type CommentFile, parseCommentFile } from './parse.ts';
import { escapeBody, formatReply, type Post } from './thread.ts';
import { formatTime, timeAfter, timeValue } from './time.ts';

export function createCommentFile(fields: Record<string, unknown>, body: string): CommentFile {
  return parseCommentFile(`---\n${stringifyYaml(fields)}---\n\n${escapeBody(body)}\n`);
}

/** Touches only the keys whose value differs; `undefined` removes one. */
export function withFields(file: CommentFile, changes: Record<string, unknown>): CommentFile {
  let { text } = file;
  for (const [key, value] of Object.entries(changes)) {
    if (canonicalJson(value) !== canonicalJson(file.fields[key])) text = setKey(text, key, value);
  }
  return text === file.text ? file : parseCommentFile(text);
}

/** Appends each block after one blank line. */
function append(text: string, blocks: string[]): string {
  if (blocks.length === 0) return text;
  const ending = /\n\r?\n$/.test(text.slice(-4)) ? '' : text.endsWith('\n') ? '\n' : '\n\n';
  return text + withLineEnd(`${ending}${blocks.join('\n\n')}\n`, lineEndOf(text));
}

export function withBody(file: CommentFile, body: string): CommentFile {
  if (body === file.thread.body) return file;
  const head = append(file.text.slice(0, file.contentStart), [escapeBody(body)]);
  const replies = file.text.slice(file.contentStart + file.thread.repliesStart);
  return parseCommentFile(replies ? head + lineEndOf(file.text) + replies : head);
}

/** Gives the file these reply blocks; the text of those that keep their place at the start is not touched. */
export function withReplyBlocks(file: CommentFile, sources: string[]): CommentFile {
  const { blocks, repliesStart } = file.thread;
  if (!blocks.every(({ source }, index) => source === sources[index])) {
    return parseCommentFile(append(file.text.slice(0, file.contentStart + repliesStart), sources));
  }
  return sources.length === blocks.length
    ? file
    : parseCommentFile(append(file.text, sources.slice(blocks.length)));
}

/** A reply follows one from a clock that runs this far ahead; a time beyond that is taken for a typo. */
const MAX_CLOCK_SKEW_MS = 24 * 60 * 60 * 1000;

export function withReply(file: CommentFile, reply: Omit<Post, 'created'>, now: number): CommentFile {
  const times = file.thread.blocks.map((block) => timeValue(block.reply.created) + 1);
  const time = times.reduce(
    (latest, next) => (next < now + MAX_CLOCK_SKEW_MS ? Math.max(latest, next) : latest),
    now,
  );
  return parseCommentFile(append(file.text, [formatReply({ ...reply, created: formatTime(time) })]));
}

export function withStatus(file: CommentFile, status: Status, now: number): CommentFile {
  if (status === file.fields.status) return file;
  return withFields(file, { status, statusAt: timeAfter(file.fields.statusAt, now) });
}
