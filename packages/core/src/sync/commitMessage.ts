import { isTombstone } from '../comment/parse.ts';
import { tryReadCommentFile } from '../comment/read.ts';
import { replyKey } from '../comment/thread.ts';
import type { Person } from '../shared/api.ts';
import { kindOf } from '../store/dataPaths.ts';
import { oneLine } from '../text/lines.ts';
import type { FileChange } from './outgoing.ts';

const MAX_LINE_LENGTH = 200;
const MAX_LISTED = 50;

function describe({ name, before, after }: FileChange, me: Person): string {
  const file = kindOf(name) === 'comment' ? tryReadCommentFile(after) : null;
  if (!file) return `${kindOf(name) === 'decisions' ? 'decision' : 'image'} by ${me.name}`;
  const old = tryReadCommentFile(before);
  const url = (file.fields.target ?? old?.fields.target)?.url;
  const line = (what: string, who: string): string => `${what} by ${who}${url ? ` on ${url}` : ''}`;
  const nameOf = (email: string): string => (email === me.email || !email ? me.name : email);

  if (isTombstone(file)) return line('comment deleted', me.name);
  if (!old) return line('comment', file.fields.authorName ?? nameOf(file.fields.author));
  const known = new Set(old.thread.blocks.map(({ reply }) => replyKey(reply)));
  const added = file.thread.blocks.findLast(({ reply }) => !known.has(replyKey(reply)));
  if (added) return line(added.reply.plusOne === undefined ? 'reply' : '+1', nameOf(added.reply.author));
  const { status, claimedBy } = file.fields;
  if (status === 'in-progress' && claimedBy && claimedBy !== old.fields.claimedBy)
    return line('claimed', claimedBy);
  return line(status === old.fields.status ? 'edit' : status === 'open' ? 'reopened' : status, me.name);
}

/** Told from the files themselves, so that a commit and its twin read alike. No comment's text is quoted. */
export function commitMessage(prefix: string, changes: FileChange[], me: Person): string {
  const isComment = ({ name }: FileChange): number => Number(kindOf(name) === 'comment');
  const lines = changes
    .toSorted((a, b) => isComment(b) - isComment(a))
    .slice(0, MAX_LISTED)
    .map((change) => oneLine(describe(change, me)).slice(0, MAX_LINE_LENGTH));
  const subject = oneLine(`${prefix} ${lines[0]}`);
  if (changes.length === 1) return `${subject}\n`;
  return `${subject} (and ${changes.length - 1} more)\n\n${lines.map((line) => `- ${line}\n`).join('')}`;
}
