import { guarded } from '../guarded.ts';
import { onGate } from '../host/gate.ts';
import { host } from '../host/host.ts';
import { onPageChange } from '../host/onPageChange.ts';
import { state, subscribe } from '../state/store.ts';
import { holdStyle } from './holdStyle.ts';
import { isOutOfFlow, isShown } from './painting.ts';
import { ancestryOf } from './relatives.ts';

const CROSSINGS = ['over', 'out', 'enter', 'leave'].flatMap((way) => [`pointer${way}`, `mouse${way}`]);
/** Long enough to cross the gap from a control to its tooltip, short enough for the next hover to feel prompt. */
const REST_MS = 400;
/** Around an element with more inside than this, what floats is the page's layout and not its tooltip. */
const MAX_TRIGGER_ELEMENTS = 100;

/** Crossings that the app has not heard yet, in order. */
let held: { target: EventTarget; event: PointerEvent }[] = [];
let lastMove: (typeof held)[number] | undefined;
/** What floats and may be showing only by a `:hover` or `:focus-within` rule, and the way to let each go. */
export const keptShown: Map<Element, () => void> = new Map();
/** Whether the hover that is about to end may have opened something. */
let hasPageChanged = true;
let isActive = false;
let restTimer: number | undefined;

function keepShown(element: Element): void {
  if (keptShown.has(element) || !isOutOfFlow(element) || !isShown(element)) return;
  keptShown.set(
    element,
    holdStyle(element, { display: getComputedStyle(element).display, visibility: 'visible', opacity: '1' }),
  );
}

/** A tooltip that CSS alone shows is within the hovered element or next to it. */
function keepShownAround(hovered: Element): void {
  for (const each of ancestryOf(hovered)) {
    const inner = each.querySelectorAll('*');
    if (inner.length > MAX_TRIGGER_ELEMENTS || each === each.ownerDocument.body) return;
    for (const element of inner) if (getComputedStyle(element).opacity === '1') keepShown(element);
  }
}

function isHolding(): boolean {
  return held.length > 0 || state.panel?.kind === 'composer';
}

function release(): void {
  clearTimeout(restTimer);
  for (const letGo of keptShown.values()) letGo();
  keptShown.clear();
  const events = [...held, ...(held.length && lastMove ? [lastMove] : [])];
  held = [];
  lastMove = undefined;
  hasPageChanged = false;
  for (const { target, event } of events) target.dispatchEvent(new PointerEvent(event.type, event));
}

/** Whether the pick is in something that floats apart from where the pointer came from. */
function isOnPopup(element: Element | undefined): boolean {
  const origin = held[0]?.target as Node | undefined;
  return ancestryOf(element).some(
    (each) => keptShown.has(each) || (origin && isOutOfFlow(each) && !each.contains(origin)),
  );
}

const onRest = guarded(() => {
  if (state.panel?.kind !== 'picker' || isOnPopup(state.pick?.element)) return;
  release();
  if (state.pick) keepShownAround(state.pick.element);
});

const onCrossing = guarded((event: Event) => {
  const path = event.composedPath();
  const [target] = path;
  if (!isActive || !event.isTrusted || !target) return;
  if (path.includes(host) && !held.length) hasPageChanged = false;
  if (path.includes(host)) return;
  if (state.panel?.kind === 'picker' && event.type === 'pointerover') {
    keepShownAround(target as Element);
    clearTimeout(restTimer);
    restTimer = window.setTimeout(onRest, REST_MS);
  }
  if (!isHolding() && !(hasPageChanged && event.type === 'pointerout')) return;
  event.stopImmediatePropagation();
  held.push({ target, event: event as PointerEvent });
});

function onPointer(event: Event): void {
  const path = event.composedPath();
  const [target] = path;
  if (!isActive || !event.isTrusted || !target) return;
  const isInMargo = path.includes(host);
  // The person has turned back to the app.
  if (event.type === 'pointerdown' && !isInMargo) stop();
  // Tooltips also close when the pointer moves away, and menus move the focus with it.
  if (event.type !== 'pointermove' || !isHolding() || (isInMargo && (event as PointerEvent).buttons)) return;
  event.stopImmediatePropagation();
  if (!isInMargo) lastMove = { target, event: event as PointerEvent };
}

function stop(): void {
  isActive = false;
  release();
}

/**
 * Keeps open what a hover has opened, on the way to it and while a comment on it is written. The app hears that the
 * pointer has left once it rests elsewhere, or the comment is done.
 */
export function holdHover(documents: Document[]): void {
  isActive = true;
  hasPageChanged = true;
  for (const { defaultView } of documents) {
    for (const type of CROSSINGS) defaultView?.addEventListener(type, onCrossing, true);
  }
  const hovered = [...document.querySelectorAll(':hover')].at(-1);
  for (const each of [hovered, document.activeElement]) if (each && each !== host) keepShownAround(each);
}

/** Only a pick in something that floats needs the page held still while its comment is written. */
export function holdHoverFor(picked: Element): void {
  if (!ancestryOf(picked).some(isOutOfFlow)) stop();
}

onGate(onPointer);
onPageChange(() => {
  hasPageChanged = true;
});
subscribe(() => {
  if (isActive && !/picker|composer/.test(state.panel?.kind ?? '')) stop();
});
