import * as v from 'valibot';
import { statusSchema, typeSchema } from '../comment/schema.ts';
import { timeValue } from '../comment/time.ts';
import type { Comment, ListQuery, ListResult } from '../shared/api.ts';
import { compareText } from '../text/hash.ts';

const WHOLE_NUMBER = 'give a whole number from 1 up';

export const listQuerySchema = v.object({
  url: v.optional(v.string()),
  status: v.optional(v.array(statusSchema)),
  type: v.optional(typeSchema),
  q: v.optional(v.string()),
  limit: v.optional(v.pipe(v.number(WHOLE_NUMBER), v.integer(WHOLE_NUMBER), v.minValue(1, WHOLE_NUMBER))),
  cursor: v.optional(
    v.pipe(v.string(), v.regex(/^-?\d+\.[\w-]+$/, 'give the nextCursor of an earlier reply')),
  ),
});

/** A place in the order, which stays valid while comments come and go. */
type Place = { time: number; id: string };

function newestFirst(a: Place, b: Place): number {
  return b.time - a.time || compareText(a.id, b.id);
}

function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}

function searchText({ id, body, author, authorName, target, replies }: Comment): string {
  const spoken = replies.flatMap((reply) => [reply.author, reply.body]);
  return fold([id, body, author, authorName, target?.url, target?.text, ...spoken].join('\n'));
}

export function runQuery(comments: Iterable<Comment>, query: ListQuery): Omit<ListResult, 'problems'> {
  const { status, type, limit } = query;
  const words = fold(query.q ?? '')
    .split(/\s+/)
    .filter(Boolean);
  const [time, id] = query.cursor?.split('.') ?? [];
  const matches = (comment: Comment): boolean => {
    if ((status && !status.includes(comment.status)) || (type && comment.type !== type)) return false;
    const text = words.length > 0 ? searchText(comment) : '';
    return words.every((word) => text.includes(word));
  };
  const found = [...comments]
    .filter(matches)
    .map((comment) => ({ comment, id: comment.id, time: timeValue(comment.created) }))
    .filter((place) => !id || newestFirst({ time: Number(time), id }, place) < 0)
    .sort(newestFirst);
  const page = found.slice(0, limit);
  const last = page.length < found.length && page.at(-1);
  return {
    comments: page.map(({ comment }) => comment),
    ...(last && { nextCursor: `${last.time}.${last.id}` }),
  };
}
