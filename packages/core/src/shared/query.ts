import { compareText } from '../text/compareText.ts';
import type { Comment, ListQuery, ListResult, Outline } from './api.ts';
import { isWaitingFor } from './attention.ts';
import { pageKey } from './pageKey.ts';
import type { Status } from './vocabulary.ts';

/** A place in the order, which stays valid while comments come and go. */
interface Place {
  time: number;
  id: string;
}

interface Derived extends Place {
  comment: Comment;
  page: string | null;
  searchText?: string;
  /** The answer for whoever asked last, which on one computer is always the same person. */
  waiting?: { email: string; is: boolean };
}

// The catalog replaces a comment when it changes, so what is worked out from one never goes stale.
const derivedByComment = new WeakMap<Comment, Derived>();

function derive(comment: Comment): Derived {
  let derived = derivedByComment.get(comment);
  if (!derived) {
    const { id, created, target } = comment;
    derived = { comment, id, time: Date.parse(created) || 0, page: target?.url ? pageKey(target.url) : null };
    derivedByComment.set(comment, derived);
  }
  return derived;
}

/** Does now, for one comment, what the first query would otherwise do for all of them at once. */
export function prepareForQueries(comment: Comment): void {
  derive(comment);
}

function newestFirst(a: Place, b: Place): number {
  return b.time - a.time || compareText(a.id, b.id);
}

function fold(text: string): string {
  return text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase();
}

function searchTextOf(derived: Derived): string {
  if (derived.searchText) return derived.searchText;
  const { id, body, author, authorName, target, replies, suggestion = [] } = derived.comment;
  const spoken = replies.flatMap((reply) => [reply.author, reply.body]);
  const pointedAt = [target?.url, target?.text, target?.textAnchor?.phrase];
  derived.searchText = fold(
    [id, body, author, authorName, ...pointedAt, ...spoken, ...suggestion.map(({ after }) => after)].join(
      '\n',
    ),
  );
  return derived.searchText;
}

function waitsFor(derived: Derived, email: string): boolean {
  if (derived.waiting?.email !== email) derived.waiting = { email, is: isWaitingFor(derived.comment, email) };
  return derived.waiting.is;
}

function select(comments: Iterable<Comment>, query: ListQuery): Derived[] {
  const { status, type, author, branch, waitingFor, unplaced } = query;
  const words = fold(query.q ?? '')
    .split(/\s+/)
    .filter(Boolean);
  const found: Derived[] = [];
  for (const comment of comments) {
    if ((status && !status.includes(comment.status)) || (type && comment.type !== type)) continue;
    if (
      (author && comment.author.toLowerCase() !== author.toLowerCase()) ||
      (branch && comment.branch !== branch)
    )
      continue;
    if (unplaced && comment.target?.url) continue;
    const derived = derive(comment);
    if (waitingFor && !waitsFor(derived, waitingFor)) continue;
    if (words.every((word) => searchTextOf(derived).includes(word))) found.push(derived);
  }
  return found;
}

export function runQuery(comments: Iterable<Comment>, query: ListQuery): Omit<ListResult, 'problems'> {
  const [time, id] = query.cursor?.split('.') ?? [];
  const found = select(comments, query)
    .filter((place) => !id || newestFirst({ time: Number(time), id }, place) < 0)
    .sort(newestFirst);
  const page = found.slice(0, query.limit);
  const last = page.length < found.length && page.at(-1);
  return {
    comments: page.map(({ comment }) => comment),
    ...(last && { nextCursor: `${last.time}.${last.id}` }),
  };
}

export function outlineOf(comments: Iterable<Comment>, query: ListQuery): Omit<Outline, 'problems'> {
  const found = select(comments, query);
  const pages = new Map<string | null, { count: number; time: number }>();
  const branches = new Set<string>();
  for (const { page, time, comment } of found) {
    const tally = pages.get(page) ?? { count: 0, time };
    tally.count++;
    tally.time = Math.max(tally.time, time);
    pages.set(page, tally);
    if (comment.branch) branches.add(comment.branch);
  }
  const latestFirst = [...pages].sort(([, a], [, b]) => b.time - a.time);
  return {
    total: found.length,
    pages: latestFirst.slice(0, query.limit).map(([url, { count }]) => ({ url, count })),
    branches: [...branches].sort(),
  };
}

/** A query as the routes take it. Its values are not checked yet. */
export function listQueryFrom(parameters: URLSearchParams): ListQuery {
  const given = Object.fromEntries([...parameters].filter(([, value]) => value !== ''));
  const status = parameters.getAll('status').flatMap((list) => list.split(',')) as Status[];
  return {
    ...given,
    status: given.status ? status : undefined,
    unplaced: given.unplaced ? given.unplaced !== 'false' : undefined,
    limit: given.limit ? Number(given.limit) : undefined,
  };
}
