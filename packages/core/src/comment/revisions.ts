import { compareText } from '../text/compareText.ts';
import { canonicalJson, shortHash } from '../text/hash.ts';
import { withBody, withFields } from './edit.ts';
import type { CommentFile } from './parse.ts';
import { normalizeBody } from './thread.ts';

export const REVISED_FIELDS = ['body', 'type', 'target'] as const;
export type RevisedField = (typeof REVISED_FIELDS)[number];

export interface Version {
  /** `<generation>-<hash of the value>`. The hash shows when someone edited the value but not its stamp. */
  revision: string;
  value: unknown;
}

/** What a file knows of one field, so that two copies can tell which is newer with no common ancestor. */
export interface History {
  shown: Version;
  /** Concurrent edits that nobody has chosen between. */
  rivals: Version[];
  replaced: string[];
}

function generationOf(revision: string): number {
  return Number.parseInt(revision, 10);
}

function versionOf(generation: number, value: unknown): Version {
  return { revision: `${generation}-${shortHash(canonicalJson(value))}`, value };
}

function compareRevisions(a: string, b: string): number {
  return generationOf(a) - generationOf(b) || compareText(a, b);
}

function distinct(revisions: string[]): string[] {
  return [...new Set(revisions)].sort(compareRevisions);
}

export function revisionsOf({ shown, rivals }: History): string[] {
  return [shown, ...rivals].map(({ revision }) => revision);
}

export function historyOf({ fields, thread }: CommentFile, field: RevisedField): History {
  const value = field === 'body' ? thread.body : fields[field];
  const rivals = (fields.conflicts ?? []).filter((conflict) => conflict.field === field);
  const stamp = fields.revisions?.[field];
  if (!stamp) return { shown: versionOf(0, value), rivals, replaced: [] };
  const stamped = versionOf(generationOf(stamp.id), value);
  if (stamped.revision === stamp.id) return { shown: stamped, rivals, replaced: stamp.replaces };
  const shown = versionOf(generationOf(stamp.id) + 1, value);
  return { shown, rivals, replaced: distinct([...stamp.replaces, stamp.id]) };
}

/** The history of `file`, given that it descends from `base`, whose value no stamp may have recorded. */
export function historySince(base: CommentFile, file: CommentFile, field: RevisedField): History {
  const before = historyOf(base, field);
  const history = historyOf(file, field);
  const { revision } = before.shown;
  const stampsTell =
    base.fields.revisions?.[field]?.id === revision ||
    [...revisionsOf(history), ...history.replaced].includes(revision) ||
    before.replaced.includes(history.shown.revision);
  if (stampsTell) return history;
  const generation = Math.max(generationOf(history.shown.revision), generationOf(revision) + 1);
  const shown = versionOf(generation, history.shown.value);
  const earlierName = shown.revision === history.shown.revision ? [] : [history.shown.revision];
  return { ...history, shown, replaced: distinct([...history.replaced, revision, ...earlierName]) };
}

/** Two people who came to the same value in a different number of edits have nothing to choose between. */
function repeatedLater(revisions: string[], known: string[]): string[] {
  const valueHashOf = (revision: string): string => revision.slice(revision.indexOf('-'));
  const latest = new Map(distinct(known).map((revision) => [valueHashOf(revision), generationOf(revision)]));
  return revisions.filter((revision) => (latest.get(valueHashOf(revision)) ?? 0) > generationOf(revision));
}

export function joinHistories(a: History, b: History): History {
  const current = [...revisionsOf(a), ...revisionsOf(b)];
  const known = [...current, ...a.replaced, ...b.replaced];
  const replaced = distinct([...a.replaced, ...b.replaced, ...repeatedLater(current, known)]);
  const gone = new Set(replaced);
  const all = [a.shown, b.shown, ...a.rivals, ...b.rivals].sort((x, y) =>
    compareRevisions(y.revision, x.revision),
  );
  // A replacement outranks what it replaces, so the first is never a replaced one.
  const [shown = a.shown, ...others] = all.filter(
    (version, index) => version.revision !== all[index - 1]?.revision,
  );
  return { shown, rivals: others.filter(({ revision }) => !gone.has(revision)), replaced };
}

export function withHistory(file: CommentFile, field: RevisedField, history: History): CommentFile {
  const { shown } = history;
  // Two types are not worth a question to anyone: the higher revision stands.
  const isWorthAsking = ({ value }: Version): boolean => field !== 'type' && value !== undefined;
  const rivals = history.rivals.filter(isWorthAsking);
  // The loser stays on record, or a copy that still has it would revive the comment after a delete.
  const losers = history.rivals.filter((rival) => !isWorthAsking(rival));
  const replaced = distinct([...history.replaced, ...losers.map(({ revision }) => revision)]);
  const conflicts = [
    ...(file.fields.conflicts ?? []).filter((conflict) => conflict.field !== field),
    ...rivals.map(({ revision, value }) => ({ field, revision, value })),
  ].sort((a, b) => compareText(a.field, b.field));
  const stamp = replaced.length > 0 && { [field]: { id: shown.revision, replaces: replaced } };
  const edited =
    field === 'body' ? withBody(file, String(shown.value)) : withFields(file, { [field]: shown.value });
  return withFields(edited, {
    ...(stamp && { revisions: { ...file.fields.revisions, ...stamp } }),
    conflicts: conflicts.length > 0 ? conflicts : undefined,
  });
}

/** Sets a field as an edit that replaces every version this file knows, which also settles a conflict. */
export function withRevision(file: CommentFile, field: RevisedField, newValue: unknown): CommentFile {
  const history = historyOf(file, field);
  const value = field === 'body' ? normalizeBody(String(newValue)) : newValue;
  if (history.rivals.length === 0 && canonicalJson(value) === canonicalJson(history.shown.value)) return file;
  const replaced = distinct([...history.replaced, ...revisionsOf(history)]);
  const shown = versionOf(Math.max(...replaced.map(generationOf)) + 1, value);
  return withHistory(file, field, { shown, rivals: [], replaced });
}
