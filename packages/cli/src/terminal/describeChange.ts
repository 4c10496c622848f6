import { type Comment, canonicalJson, excerpt } from '@margo/core';

export interface Change {
  kind: 'added' | 'reply' | 'status' | 'edited' | 'repinned' | 'plus-one' | 'changed';
  words: string;
}

/** What differs between two states of a comment; never nothing. */
export function describeChange(before: Comment | undefined, now: Comment): Change[] {
  const said = ({ author, body }: Pick<Comment, 'author' | 'body'>): string =>
    `${excerpt(author)} > ${excerpt(body)}`;
  if (!before)
    return [
      { kind: 'added', words: `new ${now.type} on ${excerpt(now.target?.url ?? 'no page')} by ${said(now)}` },
    ];
  const differs = (...keys: (keyof Comment)[]): boolean =>
    keys.some((key) => canonicalJson(before[key]) !== canonicalJson(now[key]));
  const known = new Set(before.replies.map(canonicalJson));
  const replies = now.replies.filter((reply) => !known.has(canonicalJson(reply)));
  const changes: (Change | false)[] = [
    ...replies.map((reply): Change => ({ kind: 'reply', words: `reply by ${said(reply)}` })),
    differs('status') && {
      kind: 'status',
      words: `now ${now.status}${now.claimedBy ? ` (${excerpt(now.claimedBy)})` : ''}`,
    },
    differs('body', 'type') && { kind: 'edited', words: `edited ${now.type} > ${excerpt(now.body)}` },
    differs('target') && { kind: 'repinned', words: 're-pinned' },
    differs('plusOnes') && { kind: 'plus-one', words: `+1: ${now.plusOnes?.length ?? 0}` },
  ];
  const found = changes.filter((change) => change !== false);
  return found.length > 0 ? found : [{ kind: 'changed', words: 'changed' }];
}
