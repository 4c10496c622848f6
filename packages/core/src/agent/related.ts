import type { Decision } from '../comment/decisions.ts';
import type { Comment } from '../shared/api.ts';
import { pageKey } from '../shared/pageKey.ts';
import { isClosed } from '../shared/vocabulary.ts';
import { lastActivityOf } from './queue.ts';

/** More would crowd out the request itself. The brief says where the rest is. */
const MAX_THREADS = 3;
const MAX_DECISIONS = 4;

const CLOSENESS = { named: 8, element: 4, file: 2, page: 1 };
/** Long enough to leave out most words that carry no subject. */
const WORD = /[\p{L}\p{N}]{4,100}/gu;
const FILLERS = new Set(
  'also always because been could does every from have here into like make more much must need never only please should some than that their them then there these they this very want were what when which will with would'.split(
    ' ',
  ),
);

/** A shorter id could be any word. */
const POSSIBLE_ID = /[\w-]{6,64}/g;

function textsOf({ body, replies }: Comment): string[] {
  return [body, ...replies.map((reply) => reply.body)];
}

/** Reads the comment once, however many others it is compared with. */
function closenessTo(comment: Comment): (other: Comment) => number {
  const named = new Set(textsOf(comment).flatMap((text) => text.match(POSSIBLE_ID) ?? []));
  const { id, target: one } = comment;
  const page = one?.url && pageKey(one.url);
  const isNamedBy = (other: Comment): boolean =>
    id.length > 5 && textsOf(other).some((text) => text.includes(id));
  return (each) => {
    if (named.has(each.id) || isNamedBy(each)) return CLOSENESS.named;
    const other = each.target;
    if (!one?.url || !other?.url) return 0;
    const isSamePage = page === pageKey(other.url);
    const isSameFile = Boolean(one.source && one.source.file === other.source?.file);
    const isSameElement = one.selector
      ? one.selector === other.selector
      : one.text && one.text === other.text;
    if (isSamePage && isSameElement) return CLOSENESS.element;
    return isSameFile ? CLOSENESS.file : Number(isSamePage) * CLOSENESS.page;
  };
}

function best<Item>(scored: [Item, number][], limit: number): Item[] {
  return scored
    .filter(([, score]) => score > 0)
    .sort(([, a], [, b]) => b - a)
    .slice(0, limit)
    .map(([item]) => item);
}

/** Threads that name each other or share the element; and open ones in the same source file or on the same page. */
export function relatedThreads(comment: Comment, all: Iterable<Comment>): Comment[] {
  const latestFirst = [...all]
    .filter(({ id }) => id !== comment.id)
    .sort((a, b) => lastActivityOf(b) - lastActivityOf(a));
  const closeness = closenessTo(comment);
  const scoreOf = (other: Comment): number => {
    const score = closeness(other);
    return isClosed(other.status) && score < CLOSENESS.element ? 0 : score;
  };
  return best(
    latestFirst.map((other) => [other, scoreOf(other)]),
    MAX_THREADS,
  );
}

function subjectsOf(text: string): Set<string> {
  const words = text.toLowerCase().match(WORD) ?? [];
  return new Set(words.filter((word) => !FILLERS.has(word)).map((word) => word.replace(/s$/, '')));
}

/** Decisions that came from this or a nearby thread, or that share words with it. */
export function relatedDecisions(
  comment: Comment,
  decisions: Decision[],
  commentById: (id: string) => Comment | undefined,
): Decision[] {
  const { body, target, replies } = comment;
  const subjects = subjectsOf(
    [body, target?.text, target?.role, ...replies.map((each) => each.body)].join(' '),
  );
  const closeness = closenessTo(comment);
  const nearness = new Map([[comment.id, CLOSENESS.named]]);
  const scoreOf = ({ id, summary }: Decision): number => {
    const origin = commentById(id);
    const near = nearness.get(id) ?? (origin ? closeness(origin) : 0);
    nearness.set(id, near);
    return near + [...subjectsOf(summary)].filter((word) => subjects.has(word)).length;
  };
  return best(
    decisions.map((decision) => [decision, scoreOf(decision)]),
    MAX_DECISIONS,
  );
}
