import { t } from '../locales/t.ts';
import { startPicking } from '../picker/startPicking.ts';
import { closePanel, openPanel } from '../state/panels.ts';
import { state, update } from '../state/store.ts';
import { html, type View } from './html.ts';

let stopPicking: (() => void) | undefined;

function onHover(hovered: Element | undefined): void {
  if (state.panel?.kind === 'picker' && state.panel.hovered !== hovered)
    update({ panel: { kind: 'picker', hovered } });
}

function onPick(element: Element): void {
  openPanel({ kind: 'composer', element });
}

/** Not loaded on demand: a click made while it loaded would reach the app. */
export function pickWhileAsked(): void {
  if (state.panel?.kind === 'picker') {
    stopPicking ??= startPicking({ onHover, onPick, onCancel: closePanel });
  } else {
    stopPicking?.();
    stopPicking = undefined;
  }
}

export function pickerHint(): View {
  return html`<p class="hint" role="status">${t('picker.hint')}<kbd>${t('picker.cancelKey')}</kbd></p>`;
}
