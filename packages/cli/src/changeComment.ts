import type { CommentPatch, SyncStatus } from '@margo/core';
import { plainText } from '@margo/core';
import { type CommandContext, withWorkspace } from './commandContext.ts';
import { printResult } from './terminal/print.ts';

export interface CommentChange {
  id: string;
  patch: CommentPatch;
  /** The model's name, when an agent makes the change. */
  ai?: string;
  /** Completes "… c-41be07d2a9", as in "Replied to". */
  verb: string;
}

function nextStep({ state, message }: SyncStatus): string[] {
  if (state === 'synced') return [];
  // These come with their own cure, and a plain `margo sync` would not help.
  if (message && (state === 'local-only' || state === 'paused')) return [plainText(message)];
  return ['Saved on this computer. Run `margo sync` to send it.'];
}

/** Saves the change and commits it, so that the tree is clean for the next pull. It uses no network. */
export async function changeComment({ cwd, json }: CommandContext, change: CommentChange): Promise<void> {
  await withWorkspace(cwd, async (workspace) => {
    const comment = await workspace.update(change.id, change.patch, { ai: change.ai });
    const { sync } = await workspace.commitPending();
    printResult(json, comment, () => [
      `${change.verb} ${comment.id} (${comment.status}).`,
      ...nextStep(sync),
    ]);
  });
}
