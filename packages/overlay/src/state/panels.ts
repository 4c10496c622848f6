import { shadow } from '../host/host.ts';
import { type Panel, state, update } from './store.ts';

let opener: HTMLElement | undefined;
let openerWasInside = false;

/** Looks into shadow roots and same-origin frames, where the document names only what holds them. */
export function focusedElement(root: DocumentOrShadowRoot = document): HTMLElement | undefined {
  const element = root.activeElement as HTMLIFrameElement | null;
  const inner = element?.shadowRoot ?? element?.contentDocument;
  return (inner && focusedElement(inner)) ?? element ?? undefined;
}

export function focusToolbar(): void {
  const buttons = [...shadow.querySelectorAll<HTMLElement>('.toolbar button')];
  buttons.find((button) => button.offsetWidth)?.focus({ preventScroll: true });
}

export function openPanel(panel: Panel): void {
  if (!state.panel) {
    opener = focusedElement();
    openerWasInside = Boolean(shadow.activeElement);
  }
  update({ panel, hoveredId: null, pick: undefined });
}

export function closePanel(): void {
  const hadFocus = shadow.activeElement;
  if (hadFocus) opener?.focus({ preventScroll: true });
  opener = undefined;
  update({ panel: null, hoveredId: null, pick: undefined });
  // The pin that opened a thread goes when the comment is resolved.
  if (hadFocus && openerWasInside)
    queueMicrotask(() => shadow.activeElement || state.panel || focusToolbar());
}

export function togglePanel(panel: Panel): void {
  const idOf = (each: Panel | null): string | undefined => (each?.kind === 'thread' ? each.id : each?.kind);
  if (idOf(state.panel) === idOf(panel)) closePanel();
  else openPanel(panel);
}

export function openThreadId(): string | undefined {
  return state.panel?.kind === 'thread' ? state.panel.id : undefined;
}
