import type { Comment } from './api.ts';
import { isClosed } from './vocabulary.ts';

/** What follows the `@` that mentions a person: their address without its domain. */
export function handleOf(email: string): string {
  return email.replace(/@.*/, '').toLowerCase();
}

/** In lower case and without the `@`. An e-mail address in the text is no mention. */
export function mentionsIn(text: string): string[] {
  const found = text.matchAll(/(?:^|[^\w.+@`-])@([\w.+-]*\w)/g);
  return Array.from(found, ([, handle = '']) => handle.toLowerCase());
}

export function asksSomething(text: string): boolean {
  return /[?？](\s|$)/.test(text);
}

/** Whether the next move is this person's: they were mentioned, asked a question, or have work to review. */
export function isWaitingFor(comment: Comment, email: string): boolean {
  if (isClosed(comment.status)) return false;
  const isTheirs = ({ author }: { author: string }): boolean => author.toLowerCase() === email.toLowerCase();
  if (isTheirs(comment) && comment.status === 'ready-for-review') return true;
  const messages = [comment, ...comment.replies];
  const spokeAt = messages.map(isTheirs).lastIndexOf(true);
  const since = messages.slice(spokeAt + 1);
  if (since.some(({ body }) => mentionsIn(body).includes(handleOf(email)))) return true;
  // A question is put to whoever spoke just before it, or else to the comment's author.
  const last = since.at(-1);
  const isAddressed = spokeAt >= 0 && (since.length === 1 || isTheirs(comment));
  return Boolean(last && isAddressed && (comment.status === 'blocked' || asksSomething(last.body)));
}
