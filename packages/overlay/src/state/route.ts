import { pageKey } from '@margo/core/shared';
import { guarded } from '../guarded.ts';
import { onPageChange } from '../host/onPageChange.ts';
import { openPanel } from './panels.ts';
import { state, update } from './store.ts';

/** Carries the thread to open across a page load; the hash cannot, as it may be the app's route. */
export const HANDOVER_KEY = 'margo:open-thread';

let lastHref = '';

function takeHandover(): string | null {
  try {
    const id = sessionStorage.getItem(HANDOVER_KEY);
    if (id) sessionStorage.removeItem(HANDOVER_KEY);
    return id;
  } catch {
    return null;
  }
}

function readLocation(): void {
  if (location.href === lastHref) return;
  lastHref = location.href;
  const page = pageKey(location.pathname + location.search + location.hash);
  if (page !== state.page) update({ page, panel: state.panel?.kind === 'thread' ? null : state.panel });
  const handedOver = takeHandover();
  const id = handedOver ?? /#margo=([\w-]{1,64})$/.exec(location.hash)?.[1];
  if (id) openPanel({ kind: 'thread', id, fromInbox: Boolean(handedOver) });
}

/** Watches without patching `history`. Where there is no Navigation API, the new route's render gives it away. */
export function followRoute(): void {
  const onNavigation = guarded(readLocation);
  (window as { navigation?: EventTarget }).navigation?.addEventListener('currententrychange', onNavigation);
  window.addEventListener('popstate', onNavigation);
  window.addEventListener('hashchange', onNavigation);
  onPageChange(readLocation);
  readLocation();
}
