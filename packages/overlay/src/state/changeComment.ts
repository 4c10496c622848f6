import type { CommentPatch } from '@margo/core/shared';
import { Submission } from './Submission.ts';
import { patchComment } from './writes.ts';

const submissions = new Map<string, Submission>();

export function submissionFor(id: string): Submission {
  const submission = submissions.get(id) ?? new Submission();
  submissions.set(id, submission);
  return submission;
}

/** A failure, or the need for a name, shows in the comment's thread. */
export function changeComment(id: string, patch: CommentPatch, onDone?: () => void): Promise<void> {
  return submissionFor(id).send(`${id} ${Object.keys(patch)}`, patch, async (key) => {
    await patchComment(id, patch, key);
    onDone?.();
  });
}
