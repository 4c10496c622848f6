import { STATUSES } from '../shared/vocabulary.ts';
import { compareText } from '../text/compareText.ts';
import { canonicalJson } from '../text/hash.ts';
import { withLineEnd } from '../text/lines.ts';
import { withFields, withReplyBlocks } from './edit.ts';
import type { Fields } from './fields.ts';
import { copyKeys } from './frontMatter.ts';
import { type CommentFile, isTombstone, parseCommentFile } from './parse.ts';
import {
  type History,
  historyOf,
  historySince,
  joinHistories,
  REVISED_FIELDS,
  withHistory,
} from './revisions.ts';
import { replyKey } from './thread.ts';
import { timeAfter, timeValue } from './time.ts';
import { contributionsOf } from './tombstone.ts';

/** A claim goes with its status: merged as a key of its own, an older copy would bring an ended one back. */
type StatusStamp = Pick<Fields, 'status' | 'statusAt' | 'claimedBy'>;

const KEYS_WITH_OWN_RULE = new Set([
  ...['status', 'statusAt', 'claimedBy', 'type', 'target', 'previousTarget', 'editedAt'],
  ...['revisions', 'conflicts', 'deletedAt', 'seenAtDelete'],
]);

function same(a: unknown, b: unknown): boolean {
  return canonicalJson(a) === canonicalJson(b);
}

/** The keys, known or not, that have no rule of their own and differ between two files. */
export function otherKeysThatDiffer(a: CommentFile, b: CommentFile): string[] {
  const keys = new Set([...Object.keys(a.fields), ...Object.keys(b.fields)]);
  return [...keys].filter((key) => !KEYS_WITH_OWN_RULE.has(key) && !same(a.fields[key], b.fields[key]));
}

/** A status that was changed by hand still carries the old time; it happened just after that. */
export function statusSince(base: CommentFile | null, { fields }: CommentFile, now = 0): StatusStamp {
  const { status, statusAt, claimedBy } = fields;
  const unstamped = base && status !== base.fields.status && statusAt === base.fields.statusAt;
  return { status, statusAt: unstamped ? timeAfter(statusAt ?? fields.created, now) : statusAt, claimedBy };
}

function mergeStatus(base: CommentFile | null, ours: CommentFile, theirs: CommentFile): StatusStamp {
  const [a, b] = [statusSince(base, ours), statusSince(base, theirs)];
  if (base && same(a, statusSince(null, base))) return b;
  if (base && same(b, statusSince(null, base))) return a;
  const lead =
    timeValue(a.statusAt) - timeValue(b.statusAt) ||
    STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) ||
    compareText(a.claimedBy ?? '', b.claimedBy ?? '');
  return lead >= 0 ? a : b;
}

function mergeReplies(ours: CommentFile, theirs: CommentFile): CommentFile {
  const blocks = new Map(ours.thread.blocks.map((block) => [replyKey(block.reply), block]));
  const known = blocks.size;
  for (const block of theirs.thread.blocks) {
    const key = replyKey(block.reply);
    if (!blocks.has(key)) blocks.set(key, block);
  }
  if (blocks.size === known) return ours;
  const sorted = [...blocks].sort(
    ([keyA, a], [keyB, b]) =>
      timeValue(a.reply.created) - timeValue(b.reply.created) || compareText(keyA, keyB),
  );
  return withReplyBlocks(
    ours,
    sorted.map(([, { source }]) => source),
  );
}

function theirKeyWins(
  key: string,
  base: CommentFile | null,
  ours: CommentFile,
  theirs: CommentFile,
): boolean {
  const [a, b] = [ours.fields[key], theirs.fields[key]];
  if (base && same(a, base.fields[key])) return true;
  if (base && same(b, base.fields[key])) return false;
  if (a === undefined || b === undefined) return a === undefined;
  const lead = timeValue(theirs.fields.editedAt) - timeValue(ours.fields.editedAt);
  return (lead || compareText(canonicalJson(b), canonicalJson(a))) > 0;
}

function mergeContent(base: CommentFile | null, ours: CommentFile, theirs: CommentFile): CommentFile {
  let merged = mergeReplies(ours, theirs);
  const take = (keys: string[]): void => {
    const differing = keys.filter((key) => !same(merged.fields[key], theirs.fields[key]));
    if (differing.length > 0) merged = parseCommentFile(copyKeys(theirs.text, merged.text, differing));
  };
  for (const field of REVISED_FIELDS) {
    const history = (side: CommentFile): History =>
      base ? historySince(base, side, field) : historyOf(side, field);
    const [ourHistory, theirHistory] = [history(ours), history(theirs)];
    const joined = joinHistories(ourHistory, theirHistory);
    if (field === 'target' && joined.shown.revision === theirHistory.shown.revision) {
      // Two re-pins can arrive at one revision from different places.
      const isOursToo = joined.shown.revision === ourHistory.shown.revision;
      const theirsSortsLast =
        canonicalJson(theirs.fields.previousTarget) > canonicalJson(ours.fields.previousTarget);
      take(['target']);
      if (!isOursToo || theirsSortsLast) take(['previousTarget']);
    }
    merged = withHistory(merged, field, joined);
  }
  take(otherKeysThatDiffer(ours, theirs).filter((key) => theirKeyWins(key, base, ours, theirs)));
  if (timeValue(theirs.fields.editedAt) > timeValue(ours.fields.editedAt)) take(['editedAt']);
  return merged;
}

export function sameText(a: string, b: string): boolean {
  return a === b || withLineEnd(a, '\n') === withLineEnd(b, '\n');
}

/**
 * The one merge: pure, and the same in either order. Where `theirs` adds nothing, `ours` comes back
 * untouched, which is how callers learn that one copy holds all of another.
 */
export function merge(base: CommentFile | null, ours: CommentFile, theirs: CommentFile): CommentFile {
  if (sameText(ours.text, theirs.text) || (base && sameText(base.text, theirs.text))) return ours;
  if (base && sameText(base.text, ours.text)) return theirs;

  const seen = new Set([...(ours.fields.seenAtDelete ?? []), ...(theirs.fields.seenAtDelete ?? [])]);
  let merged: CommentFile;
  if (isTombstone(ours) || isTombstone(theirs)) {
    const [tombstone, other] = isTombstone(ours) ? [ours, theirs] : [theirs, ours];
    merged = contributionsOf(other).every((name) => seen.has(name)) ? tombstone : other;
  } else {
    merged = mergeContent(base && !isTombstone(base) ? base : null, ours, theirs);
  }
  return withFields(merged, {
    ...mergeStatus(base, ours, theirs),
    ...(isTombstone(merged) && { claimedBy: undefined }),
    seenAtDelete: seen.size > 0 ? [...seen].sort() : undefined,
  });
}
