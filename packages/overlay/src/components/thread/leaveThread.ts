import { hasDraft } from '../../state/drafts.ts';
import { closePanel, openPanel } from '../../state/panels.ts';
import { state } from '../../state/store.ts';

export function backToInbox(): void {
  openPanel({ kind: 'inbox' });
}

/** A thread with an unsent reply stays open, so that the text is not put out of sight. */
export function leaveThread(id: string): void {
  if (state.panel?.kind !== 'thread' || state.panel.id !== id || hasDraft(id)) return;
  if (state.panel.fromInbox) backToInbox();
  else closePanel();
}
