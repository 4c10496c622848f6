import { guarded } from '../guarded.ts';
import { host } from './host.ts';

const RELAYED = ['keydown', 'click', 'input'];
const RELEASES = ['pointerup', 'mouseup'];
const FOCUS_MOVES = ['focus', 'blur', 'focusin', 'focusout'];
const OTHERS = [
  ...['keyup', 'keypress', 'beforeinput', 'compositionstart', 'compositionupdate', 'compositionend'],
  ...[
    'copy',
    'cut',
    'paste',
    'pointerdown',
    'mousedown',
    'dblclick',
    'contextmenu',
    'touchstart',
    'touchend',
  ],
];

/** A copy that stays in the shadow root. A plain Event, unlike a MouseEvent, activates no control twice. */
function innerCopy(event: Event): Event {
  const init = { bubbles: true, cancelable: true };
  if (!(event instanceof KeyboardEvent)) return new Event(event.type, init);
  const { key, keyCode, shiftKey, ctrlKey, metaKey, altKey, isComposing } = event;
  return new KeyboardEvent(event.type, {
    ...init,
    key,
    keyCode,
    shiftKey,
    ctrlKey,
    metaKey,
    altKey,
    isComposing,
  });
}

/**
 * Keeps what a person does in margo from the app's shortcuts, focus traps and outside-click handlers. Those may
 * listen while capturing, so events are stopped at the window and margo's own handlers get a copy.
 */
export function isolateEvents(): void {
  let pressedInside = false;
  const intercept = guarded((event: Event) => {
    const inside = event.target === host;
    if (event.type === 'pointerdown') pressedInside = inside;
    // A drag that began in the app must end there too.
    if (RELEASES.includes(event.type) && !pressedInside) return;
    const focusCameHere = /blur|focusout/.test(event.type) && (event as FocusEvent).relatedTarget === host;
    if (!inside && !focusCameHere) return;
    event.stopImmediatePropagation();
    if (RELAYED.includes(event.type) && !event.composedPath()[0]?.dispatchEvent(innerCopy(event))) {
      event.preventDefault();
    }
  });
  for (const type of [...RELAYED, ...RELEASES, ...FOCUS_MOVES, ...OTHERS]) {
    window.addEventListener(type, intercept, true);
  }
}
