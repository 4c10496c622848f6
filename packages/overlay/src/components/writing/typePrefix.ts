import type { CommentType } from '@margo/core/shared';

/** A leading `?` makes a question and `//` a discussion. The sign is no part of the text. */
export function typePrefix(typed: string): { type: CommentType | undefined; text: string } {
  const [prefix = '', sign] = /^\s*([?？]|\/\/)\s*/.exec(typed) ?? [];
  return {
    type: sign ? (sign === '//' ? 'discussion' : 'question') : undefined,
    text: typed.slice(prefix.length),
  };
}
