import { locate } from '../anchor/kinds/locate.ts';
import { guarded } from '../guarded.ts';
import { onPageChange } from '../host/onPageChange.ts';
import { editDraftName, hasDraft, NEW_COMMENT } from './drafts.ts';
import { keep, kept } from './kept.ts';
import { openPanel } from './panels.ts';
import { type Picked, pickOf, picks, suggestionOf } from './pick.ts';
import { isOnThisPage, type Panel, state, subscribe, update } from './store.ts';

/** The panel in which someone is writing. `resumeWriting` looks for the same name. */
const NAME = 'unfinished';
type Unfinished = { pick: Picked } | { id: string; page: string };

/** An app takes a while to draw itself after a reload, and changes often while it does. */
const SEARCH_INTERVAL_MS = 200;

const beforeReload = kept<Unfinished>(NAME);

function unfinishedNow(): Unfinished | undefined {
  const { panel, page } = state;
  if (panel?.kind === 'composer') {
    const pick = pickOf(panel);
    const suggestion = suggestionOf(pick);
    return suggestion || hasDraft(NEW_COMMENT) ? { pick: { ...pick, suggestion } } : undefined;
  }
  const isWriting = panel?.kind === 'thread' && (hasDraft(panel.id) || hasDraft(editDraftName(panel.id)));
  return isWriting ? { id: panel.id, page } : undefined;
}

subscribe(() => {
  const now = unfinishedNow();
  if (now || kept(NAME)) keep(NAME, now);
});

/** The composer opens at once, and moves beside its element when the page has that. */
function resumeComposer(pick: Picked): void {
  const waiting: Panel = { kind: 'composer', place: { kind: 'page', element: document.body } };
  picks.set(waiting, pick);
  openPanel(waiting);
  let isScheduled = false;
  const search = guarded(async () => {
    const { finerLocators } = await import('./finerPins.ts');
    isScheduled = false;
    if (state.panel !== waiting || !isOnThisPage(pick.target)) return;
    const [found] = locate([pick.target], document, finerLocators);
    if (found?.state !== 'exact' || !found.place) return;
    const panel: Panel = { kind: 'composer', place: found.place };
    picks.set(panel, pick);
    update({ panel });
  });
  onPageChange(() => {
    if (isScheduled || state.panel !== waiting) return;
    isScheduled = true;
    setTimeout(search, SEARCH_INTERVAL_MS);
  });
  search();
}

/** Opens again what a reload closed in mid-sentence. */
export function resume(): void {
  if (!beforeReload || state.panel) return;
  if ('pick' in beforeReload) resumeComposer(beforeReload.pick);
  else if (beforeReload.page === state.page) openPanel({ kind: 'thread', id: beforeReload.id });
}
