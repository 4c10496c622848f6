import { shadow } from '../host/host.ts';
import { type Panel, state, update } from './store.ts';

let opener: Element | null = null;

export function openPanel(panel: Panel): void {
  if (!state.panel) opener = shadow.activeElement ?? document.activeElement;
  update({ panel, hoveredId: null, pick: undefined });
}

export function closePanel(): void {
  if (shadow.activeElement && opener instanceof HTMLElement) opener.focus({ preventScroll: true });
  opener = null;
  update({ panel: null, hoveredId: null, pick: undefined });
}

export function togglePanel(panel: Panel): void {
  const idOf = (each: Panel | null): string | undefined => (each?.kind === 'thread' ? each.id : each?.kind);
  if (idOf(state.panel) === idOf(panel)) closePanel();
  else openPanel(panel);
}

export function openThreadId(): string | undefined {
  return state.panel?.kind === 'thread' ? state.panel.id : undefined;
}
