import { type Comment, type CommentPatch, plainText, type SyncStatus, type Workspace } from '@margo/core';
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

export interface Saved {
  /** What `--json` prints. */
  result: unknown;
  line: string;
}

function nextStep({ state, message }: SyncStatus): string[] {
  if (state === 'synced') return [];
  // These come with their own cure, and a plain `margo sync` would not help.
  if (message && (state === 'local-only' || state === 'paused'))
    return [plainText(/\bsaved\b/i.test(message) ? message : `Saved on this computer. ${message}`)];
  return ['Saved on this computer. Run `margo sync` to send it.'];
}

/** Commits what `save` has saved, so that the tree is clean for the next pull. It uses no network. */
export function saveAndCommit(
  { cwd, json }: CommandContext,
  save: (workspace: Workspace) => Promise<Saved>,
): Promise<void> {
  return withWorkspace(cwd, async (workspace) => {
    const { result, line } = await save(workspace);
    const { sync } = await workspace.commitPending();
    printResult(json, result, () => [line, ...nextStep(sync)]);
  });
}

export function changed(verb: string, comment: Comment): Saved {
  return { result: comment, line: `${verb} ${comment.id} (${comment.status}).` };
}

export function changeComment(
  context: CommandContext,
  { id, patch, ai, verb }: CommentChange,
): Promise<void> {
  return saveAndCommit(context, async (workspace) =>
    changed(verb, await workspace.update(id, patch, { ai })),
  );
}
