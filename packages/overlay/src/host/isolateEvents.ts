import { ROUTE_PREFIX } from '@margo/core/shared';
import { report } from '../guarded.ts';
import { onGate } from './gate.ts';
import { host } from './host.ts';

/** The keys, by their code, and the pointer, as `undefined`, that went down in margo. */
export const pressedInside: Set<string | undefined> = new Set();
/** The app's element that lost the focus to margo, and has not been told. */
let leftBehind: EventTarget | undefined;

/** Hands margo's own listeners a copy that stays in the shadow root. A plain Event activates no control twice. */
function relay(event: Event, target: EventTarget): void {
  const copy = new Event(event.type, { bubbles: event.bubbles, cancelable: true });
  for (const key in event) {
    const value = Reflect.get(event, key);
    if (!(key in copy)) Reflect.set(copy, key, typeof value === 'function' ? value.bind(event) : value);
  }
  if (!target.dispatchEvent(copy)) event.preventDefault();
}

/** A menu that closes on blur stays open while margo has the focus, and hears of it when that goes elsewhere. */
function tellOfBlur(relatedTarget: EventTarget | null): void {
  const left = leftBehind;
  leftBehind = undefined;
  if (left === relatedTarget) return;
  left?.dispatchEvent(new FocusEvent('blur', { relatedTarget, composed: true }));
  left?.dispatchEvent(new FocusEvent('focusout', { relatedTarget, composed: true, bubbles: true }));
}

function isolate(event: Event): void {
  const { type, code, relatedTarget } = event as KeyboardEvent & FocusEvent;
  const path = event.composedPath();
  const [target = host] = path;
  const isInside = path.includes(host);
  if (/(key|pointer)down/.test(type)) pressedInside[isInside ? 'add' : 'delete'](code);
  // A press ends where it began, though the focus or the pointer has crossed over since.
  const isOurs = /up$/.test(type)
    ? pressedInside.has(code) && (isInside || type === 'keyup')
    : isInside && type !== 'pointermove';
  const focusCameHere = !isInside && /blur|focusout/.test(type) && relatedTarget === host;
  if (focusCameHere) leftBehind = target;
  if (isOurs || focusCameHere) event.stopImmediatePropagation();
  if (isOurs && isInside) relay(event, target);
  if (isInside) return;
  if (type === 'focus' && 'nodeType' in target) tellOfBlur(target);
  if (type === 'click' && document.activeElement === document.body) tellOfBlur(null);
}

/** The net under `guarded`, for an error that margo's code threw where nothing was wrapped. */
function keepErrorIn(event: Event): void {
  const { filename, error, reason } = event as ErrorEvent & PromiseRejectionEvent;
  const thrownAt = filename ?? /^(?:\s+at |\S*@).*:\/\/.*/m.exec(reason?.stack)?.[0];
  if (!thrownAt?.includes(ROUTE_PREFIX)) return;
  event.preventDefault();
  event.stopImmediatePropagation();
  report(error ?? reason);
}

/**
 * Keeps what a person does in margo from the app's shortcuts, focus traps, scroll locks and outside-click handlers.
 * Those may listen while capturing, so events are stopped at the window and margo's own handlers get a copy.
 */
export function isolateEvents(): void {
  onGate(keepErrorIn);
  onGate(isolate);
}
