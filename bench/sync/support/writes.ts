import type { Comment, Status } from '../../../packages/core/src/index.ts';

/** A write that margo acknowledged. Every `text` is unique; `saw` lists the texts its author had in view. */
export type Write = { id: string } & (
  | { kind: 'comment'; text: string }
  | { kind: 'reply'; text: string }
  | { kind: 'reword'; text: string; saw: string[] }
  | { kind: 'status'; status: Status; decision?: string }
  | { kind: 'delete'; saw: string[] }
);

/** The body, and any rival of it that waits for someone to choose. */
export function wordingsOf({ body, conflicts = [] }: Comment): string[] {
  return [body, ...conflicts.flatMap((conflict) => (conflict.field === 'body' ? conflict.value : []))];
}

export function textsOf(comment: Comment): string[] {
  return [...wordingsOf(comment), ...comment.replies.map(({ body }) => body)];
}

function faultsOfThread(writes: Write[], comment: Comment | undefined): string[] {
  // Only someone who had seen a text can have meant to replace or delete it.
  const givenUp = new Set(writes.flatMap((write) => ('saw' in write ? write.saw : [])));
  const owed = writes.flatMap((write) => ('text' in write && !givenUp.has(write.text) ? write.text : []));
  if (!comment) return owed.map((text) => `"${text}" is lost, with its whole thread`);
  if (owed.length === 0) return ['it was deleted, and is back'];

  const texts = textsOf(comment);
  const wasDeleted = writes.some(({ kind }) => kind === 'delete');
  const status = writes.findLast((write) => write.kind === 'status')?.status ?? 'open';
  return [
    ...owed.filter((text) => !texts.includes(text)).map((text) => `"${text}" is lost`),
    ...texts.filter((text, index) => texts.indexOf(text) < index).map((text) => `"${text}" is there twice`),
    // A revived thread is the reviver's copy, which may be older than what the deleter saw.
    ...texts.filter((text) => !wasDeleted && givenUp.has(text)).map((text) => `replaced "${text}" is back`),
    ...(comment.status === status ? [] : [`its status is ${comment.status}, and was last set to ${status}`]),
  ];
}

/** Where `comments` fall short of `writes`, which are in time order. It uses none of margo's own merging. */
export function findWriteFaults(writes: Write[], comments: Comment[]): string[] {
  return [...new Set(writes.map(({ id }) => id))].flatMap((id) =>
    faultsOfThread(
      writes.filter((write) => write.id === id),
      comments.find((comment) => comment.id === id),
    ).map((fault) => `${id}: ${fault}`),
  );
}
