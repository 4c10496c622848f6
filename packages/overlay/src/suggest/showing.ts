import type { Suggestion } from '@margo/core/shared';
import { type Panel, state, subscribe, update } from '../state/store.ts';
import { Preview } from './Preview.ts';

/** One at a time, and no longer than the panel that asked for it. */
let showing: { preview: Preview; panel: Panel | null; page: string } | undefined;

export function showOnPage(element: Element, changes: Suggestion): void {
  showing ??= { preview: new Preview(element), panel: state.panel, page: state.page };
  showing.preview.show(changes);
  update({ isPreviewing: true });
}

export function putPageBack(): void {
  if (!showing) return;
  showing.preview.end();
  showing = undefined;
  update({ isPreviewing: false });
}

subscribe(() => {
  if (showing?.panel !== state.panel || showing.page !== state.page) putPageBack();
});
