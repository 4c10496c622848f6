import { type Comment, pageKey } from '@margo/core/shared';
import { guarded } from '../guarded.ts';
import { onPageChange } from '../host/onPageChange.ts';
import { openPanel } from './panels.ts';
import { commentById, state, update } from './store.ts';

/** Carries the thread to open across a page load; the hash cannot, as it may be the app's route. */
const HANDOVER_KEY = 'margo:open-thread';

let lastHref = '';

/** The comment's page, unless its file points away from this app. */
export function pageUrlOf({ target }: Comment): URL | undefined {
  if (!target?.url) return undefined;
  try {
    const url = new URL(target.url, location.origin);
    return url.origin === location.origin && url.protocol === location.protocol ? url : undefined;
  } catch {
    return undefined;
  }
}

export function isOnThisPage({ target }: Comment): boolean {
  return Boolean(target?.url && pageKey(target.url) === state.page);
}

export function goToPageOf(id: string): void {
  const comment = commentById(id);
  const url = comment && !isOnThisPage(comment) && pageUrlOf(comment);
  if (!url) return;
  // Storage can be blocked; the page is still worth going to.
  guarded(() => sessionStorage.setItem(HANDOVER_KEY, id))();
  location.assign(url);
}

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
