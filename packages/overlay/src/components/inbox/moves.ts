import type { Comment } from '@margo/core/shared';
import { guarded } from '../../guarded.ts';
import { shadow } from '../../host/host.ts';
import { goToPageOf } from '../../state/commentPage.ts';
import { holdComment } from '../../state/live.ts';
import { openPanel } from '../../state/panels.ts';
import { commentById, state, update } from '../../state/store.ts';
import { shownRows } from './listing.ts';

/** What gets the focus when the inbox next appears: the row that was left, or the search field. */
let wanted: string | undefined;

function find(selector: string): HTMLElement | null {
  return shadow.querySelector(`.inbox ${selector}`);
}

function rowButtons(): HTMLElement[] {
  return [...shadow.querySelectorAll<HTMLElement>('[data-margo-row]')];
}

function focusedButton(): HTMLElement | undefined {
  return (
    shadow.activeElement?.closest('.inbox li')?.querySelector<HTMLElement>('[data-margo-row]') ?? undefined
  );
}

export function focusedRow(): Comment | undefined {
  const id = focusedButton()?.dataset.margoRow;
  return shownRows().find((row) => row.id === id);
}

function focusRow(button: HTMLElement | undefined): void {
  button?.focus({ preventScroll: true });
  button?.scrollIntoView({ block: 'nearest' });
  if (button) update({ hoveredId: button.dataset.margoRow });
}

export function moveInInbox(step: 1 | -1): void {
  const buttons = rowButtons();
  const current = focusedButton();
  focusRow(current ? buttons[buttons.indexOf(current) + step] : buttons.at(Math.min(0, step)));
}

export function choose(comment: Comment): void {
  const { id } = comment;
  wanted = `[data-margo-row="${id}"]`;
  if (!commentById(id)) holdComment(comment);
  openPanel({ kind: 'thread', id, fromInbox: true });
  goToPageOf(id);
}

export function wantSearch(): void {
  find('[type=search]')?.focus();
  if (state.panel?.kind === 'inbox') return;
  wanted = '[type=search]';
  openPanel({ kind: 'inbox' });
}

/**
 * Call before drawing. Gives the inbox the focus when it appears, and keeps it there when the row or button that
 * had it goes: otherwise the next key would go to the app.
 */
export function keepFocus(): void {
  const isNew = !shadow.querySelector('.panel.inbox');
  const before = shadow.activeElement?.closest('.panel.inbox');
  const row = focusedButton();
  const index = row ? rowButtons().indexOf(row) : -1;
  queueMicrotask(
    guarded(() => {
      const panel = shadow.querySelector<HTMLElement>('.panel.inbox');
      if (isNew) {
        const first = wanted && find(wanted);
        wanted = undefined;
        (first || panel)?.focus();
      } else if (before && !shadow.activeElement) {
        panel?.focus({ preventScroll: true });
        const buttons = rowButtons();
        if (row) focusRow(row.isConnected ? row : (buttons[index] ?? buttons.at(-1)));
      }
    }),
  );
}
