import { type Comment, MargoError, oneLine, type Workspace } from '@margo/core';

export interface Ownership {
  ai?: string;
  force?: boolean;
}

/** As in the overlay, words are their author's. A person may overrule that; an agent may not. */
export async function refuseUnlessOwn(
  workspace: Workspace,
  comment: Comment,
  { ai, force }: Ownership,
): Promise<void> {
  const speaker = ai ?? (await workspace.me())?.email;
  const isOwn =
    Boolean(ai) === Boolean(comment.ai) && speaker?.toLowerCase() === comment.author.toLowerCase();
  if (isOwn || (force && !ai)) return;
  const cure = ai ? 'Reply to it instead.' : 'Reply to it, or add --force.';
  throw new MargoError(
    'forbidden',
    `${comment.id} was written by ${oneLine(comment.author) || 'someone else'}. ${cure}`,
  );
}
