import { guarded } from '../guarded.ts';
import { extendGate, onGate } from '../host/gate.ts';
import { host, shadow } from '../host/host.ts';
import { pressedInside } from '../host/isolateEvents.ts';
import { onPageChange } from '../host/onPageChange.ts';
import { findPageRoots } from '../host/pageRoots.ts';
import { state, subscribe } from '../state/store.ts';

const PRESS = /^(pointer|mouse)(down|up)|click|touchend|contextmenu|(select|drag)start/;

let isPicking = false;
/** The pick is made on release, as a disabled control gets no click; the rest of that press is still to come. */
let isPressUnfinished = false;
let documents: Document[] = [];
/** What happened while the picker was still being fetched. */
let waiting: Event[] = [];
let receive = (event: Event): unknown => waiting.push(event);

function intercept(event: Event): void {
  const { type } = event;
  if (/(key|pointer)down/.test(type)) isPressUnfinished = false;
  // Clicks that the app's own code makes are left alone.
  if ((isPicking || isPressUnfinished) && event.isTrusted) {
    // A finger must still scroll.
    if (PRESS.test(type) || type === 'touchstart') event.stopImmediatePropagation();
    if (PRESS.test(type) && event.cancelable) event.preventDefault();
  }
  if (type === 'click') isPressUnfinished = false;
  if (!isPicking) return;
  if (type === 'pointerup') isPressUnfinished = true;
  receive(event);
  // Some dialogs close when Escape is released.
  if (type === 'keydown' && event.cancelBubble) pressedInside.add((event as KeyboardEvent).code);
}

/** A menu that is open only while it has the focus stays open, if pressing Pin leaves the focus there. */
function leaveFocusInApp(event: Event): void {
  const isInApp = ![host, document.body].includes(document.activeElement as HTMLElement);
  if (isInApp && (event.target as Element).closest('.toolbar [aria-pressed],.picker')) event.preventDefault();
}

function listenInEveryFrame(): void {
  if (!isPicking) return;
  documents = findPageRoots().filter((root): root is Document => root.nodeType === Node.DOCUMENT_NODE);
  for (const { defaultView } of documents.slice(1)) if (defaultView) extendGate(defaultView);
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
  onGate(intercept);
  // Keys pressed while margo has the focus go no further than the gate's first listener.
  shadow.addEventListener('keydown', guarded(intercept), true);
  shadow.addEventListener('mousedown', leaveFocusInApp);
  onPageChange(listenInEveryFrame);
  subscribe(() => {
    if ((state.panel?.kind === 'picker') === isPicking) return;
    isPicking = !isPicking;
    waiting = [];
    documents = [];
    listenInEveryFrame();
  });
}
