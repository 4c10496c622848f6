import { guarded } from '../guarded.ts';
import { shadow } from '../host/host.ts';
import { loadOnDemand, type OnDemand } from '../loadOnDemand.ts';
import { focusedElement, focusToolbar } from '../state/panels.ts';
import { state } from '../state/store.ts';

/** Unlike `key`, this stays the same when a Mac's Option key turns the letter into another. */
const M_KEY_CODE = 77;
const SINGLE_KEYS = /^[cijkrexz/?]$/i;

let placeInApp: HTMLElement | undefined;
let shortcuts: OnDemand | undefined;

function isTyping(event: Event): boolean {
  const target = event.composedPath()[0] as HTMLElement;
  return (
    target.isContentEditable || target.matches?.('textarea,select,input:not([type=checkbox],[type=radio])')
  );
}

/** Alt+Shift+M, except where it is how a character is typed. */
function isChord(event: KeyboardEvent): boolean {
  const { altKey, shiftKey, ctrlKey, metaKey, keyCode, key } = event;
  if (!altKey || !shiftKey || ctrlKey || metaKey) return false;
  return /^m$/i.test(key) || (keyCode === M_KEY_CODE && !isTyping(event));
}

async function act(key: string): Promise<void> {
  shortcuts ??= await loadOnDemand();
  await shortcuts.act(key);
}

function onKeyInApp(event: KeyboardEvent): unknown {
  if (!isChord(event) || !shadow.isConnected) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  placeInApp = focusedElement();
  const inPanel = shadow.querySelector<HTMLElement>('.panel textarea, .panel[tabindex]');
  if (inPanel) inPanel.focus();
  else focusToolbar();
  // Fetches the keys' code ahead of the first one.
  return act('');
}

function onKeyInside(event: KeyboardEvent): unknown {
  const { key, ctrlKey, metaKey, altKey } = event;
  if (event.defaultPrevented || event.isComposing || state.panel?.kind === 'picker') return;
  if (isChord(event) || (key === 'Escape' && !state.panel)) {
    event.preventDefault();
    focusedElement()?.blur();
    placeInApp?.focus({ preventScroll: true });
    placeInApp = undefined;
    return;
  }
  // A stray letter must not close the composer, and with it the pick.
  if (
    ctrlKey ||
    metaKey ||
    altKey ||
    !SINGLE_KEYS.test(key) ||
    isTyping(event) ||
    state.panel?.kind === 'composer'
  )
    return;
  event.preventDefault();
  // Holding a key moves on; it does not resolve one comment after another.
  if (!event.repeat || /[jk]/i.test(key)) return act(key.toLowerCase());
}

/** One chord leads from the app to margo and back. Single keys are heard only in margo's shadow root. */
export function listenForKeys(): void {
  window.addEventListener('keydown', guarded(onKeyInApp), true);
  shadow.addEventListener('keydown', guarded(onKeyInside) as EventListener);
}
