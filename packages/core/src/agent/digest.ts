import type { Decision } from '../comment/decisions.ts';
import type { Comment, Person } from '../shared/api.ts';
import { isWaitingFor } from '../shared/attention.ts';
import { isClosed, STATUSES, type Status } from '../shared/vocabulary.ts';
import { oneLine } from '../text/lines.ts';
import { estimateTokens } from './estimateTokens.ts';
import { decisionLine, formatThread, threadLine } from './formatBrief.ts';
import { lastActivityOf, mostUrgentFirst } from './queue.ts';
import { DATA_NOTICE, joinPresent, section } from './quote.ts';

export interface DigestInput {
  comments: Comment[];
  /** Those that `next` would hand out. */
  forAgents: Comment[];
  people: Person[];
  decisions: Decision[];
  /** Work that was closed before this time, in milliseconds since 1970, is old. */
  since: number;
  budget: number;
}

export interface Digest {
  since: string;
  budget: number;
  /** Of `text`, as `estimateTokens` counts. */
  tokens: number;
  counts: Record<Status, number>;
  /** Those that `text` holds, as are the next two. */
  waiting: { id: string; on: string[]; isInFull: boolean }[];
  recent: string[];
  decisions: Decision[];
  /** How many did not fit. */
  omitted: { waiting: number; recent: number; decisions: number };
  text: string;
}

/** Room for the counts alone. */
export const MIN_DIGEST_BUDGET = 50;
/** While there is other news, the one-line entries of what waits leave it this share of the budget. */
const SHARE_OF_THE_REST = 0.25;

function whoIsNext(comment: Comment, isForAgent: boolean, people: Person[]): string[] {
  if (isForAgent) return ['an agent'];
  if (comment.status === 'in-progress') return [comment.claimedBy ?? 'whoever has started it'];
  const addresses = new Set([comment.author, ...people.map(({ email }) => email)]);
  const asked = [...addresses].filter((address) => address && isWaitingFor(comment, address));
  return asked.length > 0 ? asked : ['the team'];
}

function costOf(lines: string[]): number {
  return lines.length > 0 ? estimateTokens(`${lines.join('\n')}\n`) : 0;
}

/** How many of the first entries fit into `room`, and what they cost. */
function fit(entries: string[][], room: number): { count: number; cost: number } {
  let [count, cost] = [0, 0];
  for (const entry of entries) {
    if (cost + costOf(entry) > room) break;
    cost += costOf(entry);
    count++;
  }
  return { count, cost };
}

function part(title: string, entries: string[][], total: number, whereToLook: string): string[] {
  const omitted = total - entries.length;
  return section(title, [...entries.flat(), ...(omitted ? [`${omitted} more: ${whereToLook}`] : [])]);
}

/** The state of things within a budget. What waits comes first: a line each, then in full as far as there is room. */
export function makeDigest({ comments, forAgents, people, decisions, since, budget }: DigestInput): Digest {
  const agents = new Set(forAgents.map(({ id }) => id));
  const waiting = comments
    .filter(({ status }) => !isClosed(status))
    .sort((a, b) => Number(agents.has(b.id)) - Number(agents.has(a.id)) || mostUrgentFirst(a, b))
    .map((comment) => ({ comment, on: whoIsNext(comment, agents.has(comment.id), people) }));
  const closed = comments.filter(({ status }) => isClosed(status));
  const recent = closed
    .filter((comment) => lastActivityOf(comment) >= since)
    .sort((a, b) => lastActivityOf(b) - lastActivityOf(a));
  const counts = Object.fromEntries(
    STATUSES.map((status) => [status, comments.filter((each) => each.status === status).length]),
  ) as Digest['counts'];
  const day = new Date(since).toISOString().slice(0, 10);
  const summary = `${waiting.length} unresolved, ${agents.size} of them for an agent. Closed: ${recent.length} since ${day}, ${closed.length - recent.length} before.`;

  const compose = (waits: string[][], news: string[][], settled: string[][]): string[] => [
    summary,
    ...(comments.length + decisions.length > 0 ? [DATA_NOTICE] : []),
    ...part('Waiting', waits, waiting.length, 'margo list'),
    ...part('Recent', news, recent.length, 'margo list --all'),
    ...part('Decisions', settled, decisions.length, 'decisions.md'),
  ];
  const onWhom = (on: string[]): string => `waits on ${oneLine(on.join(', '))}`;
  const short = waiting.map(({ comment, on }) => [threadLine(comment, onWhom(on))]);
  const full = waiting.map(({ comment, on }) => {
    const { id, type, status, target } = comment;
    const place = joinPresent([target?.url, target?.text && JSON.stringify(target.text)], ' ');
    const facts = `> ${joinPresent([onWhom(on), oneLine(place)], ' · ')}`;
    return [`### ${id} · ${type} · ${status}`, facts, ...formatThread(comment)];
  });
  const news = recent.map((comment) => [threadLine(comment)]);
  const settled = decisions.map((decision) => [decisionLine(decision)]);

  let room = budget - costOf(compose([], [], []));
  const isBare = room < 0;
  const spend = (entries: string[][], limit: number): number => {
    const { count, cost } = fit(entries, limit);
    room -= cost;
    return count;
  };
  const reserved = Math.min(room * SHARE_OF_THE_REST, fit([...settled, ...news], room).cost);
  const allFit = fit(short, room).count === short.length;
  const waits = short.slice(0, spend(short, allFit ? room : room - reserved));
  for (const [index, line] of waits.entries()) {
    const entry = full[index] ?? line;
    const extra = costOf(entry) - costOf(line);
    if (waits.length < short.length || extra > room) continue;
    waits[index] = entry;
    room -= extra;
  }
  const decisionShare = Math.max(room / 2, room - fit(news, room).cost);
  const decisionCount = spend(settled, decisionShare);
  const recentCount = spend(news, room);
  const lines = isBare
    ? [summary]
    : compose(waits, news.slice(0, recentCount), settled.slice(0, decisionCount));

  return {
    since: new Date(since).toISOString(),
    budget,
    tokens: costOf(lines),
    counts,
    waiting: waiting
      .slice(0, waits.length)
      .map(({ comment, on }, index) => ({ id: comment.id, on, isInFull: waits[index] === full[index] })),
    recent: recent.slice(0, recentCount).map(({ id }) => id),
    decisions: decisions.slice(0, decisionCount),
    omitted: {
      waiting: waiting.length - waits.length,
      recent: recent.length - recentCount,
      decisions: decisions.length - decisionCount,
    },
    text: lines.join('\n'),
  };
}
