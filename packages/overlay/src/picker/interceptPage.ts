import { guarded } from '../guarded.ts';
import { shadow } from '../host/host.ts';
import { onPageChange } from '../host/onPageChange.ts';
import { findPageRoots } from '../host/pageRoots.ts';
import { state, subscribe } from '../state/store.ts';

const PRESSES = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'touchend', 'click', 'dblclick'];
const SWALLOWED = [...PRESSES, 'selectstart', 'dragstart'];
const WATCHED = ['pointermove', 'pointercancel', 'keydown', 'scroll'];

let session: AbortController | undefined;
let documents: Document[] = [];
/** What happened while the picker was still being fetched. */
let waiting: Event[] = [];
let receive = (event: Event): unknown => waiting.push(event);

/** Clicks that the app's own code makes are left alone. */
function swallow(event: Event): void {
  if (!event.isTrusted) return;
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** The pick is made on release, as a disabled control gets no click; the rest of that press is still to come. */
function swallowRestOfPress(view: EventTarget): void {
  const press = new AbortController();
  const options = { capture: true, passive: false, signal: press.signal };
  const end = (event: Event): void => {
    if (event.type === 'click') swallow(event);
    press.abort();
  };
  for (const type of ['mouseup', 'touchend']) view.addEventListener(type, swallow, options);
  for (const type of ['click', 'pointerdown', 'keydown']) view.addEventListener(type, end, options);
}

const intercept = guarded((event: Event) => {
  if (event.type === 'pointerup' && event.currentTarget) swallowRestOfPress(event.currentTarget);
  if (SWALLOWED.includes(event.type)) swallow(event);
  receive(event);
});

function listenInEveryFrame(): void {
  if (!session) return;
  const options = { capture: true, passive: false, signal: session.signal };
  documents = findPageRoots().filter((root): root is Document => root.nodeType === Node.DOCUMENT_NODE);
  for (const { defaultView } of documents) {
    for (const type of [...SWALLOWED, ...WATCHED]) defaultView?.addEventListener(type, intercept, options);
  }
  // Keys pressed while margo has the focus never reach the window.
  shadow.addEventListener('keydown', intercept, options);
}

export function interceptedDocuments(): Document[] {
  return documents;
}

/** Hands over what the person has done so far, and all that they do from now on. */
export function receivePageEvents(receiver: (event: Event) => void): void {
  receive = receiver;
  waiting.splice(0).forEach(receiver);
}

/** Keeps presses from the app while a person picks. Not fetched on demand: a click made meanwhile would get through. */
export function interceptWhilePicking(): void {
  onPageChange(listenInEveryFrame);
  subscribe(() => {
    if ((state.panel?.kind === 'picker') === Boolean(session)) return;
    session?.abort();
    session = session ? undefined : new AbortController();
    waiting = [];
    documents = [];
    listenInEveryFrame();
  });
}
