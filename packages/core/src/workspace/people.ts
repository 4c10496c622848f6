import type { Config } from '../config/schema.ts';
import type { Comment, Person } from '../shared/api.ts';
import { handleOf } from '../shared/attention.ts';

/** The roster, then the local user and everyone else whose name a comment gives. */
export function listPeople({ roster }: Config, me: Person | null, comments: Iterable<Comment>): Person[] {
  const known = new Map<string, Person>();
  for (const { author, authorName, role } of comments) {
    if (authorName && !known.has(author.toLowerCase())) {
      known.set(author.toLowerCase(), { email: author, name: authorName, ...(role && { role }) });
    }
  }
  if (me) known.set(me.email.toLowerCase(), me);
  const listed = roster.map(({ email, displayName, role }): Person => {
    const seen = known.get(email.toLowerCase());
    known.delete(email.toLowerCase());
    return { ...seen, email, name: displayName ?? seen?.name ?? handleOf(email), ...(role && { role }) };
  });
  return [...listed, ...known.values()];
}
