/** The `Symbol.for` key under which the bootstrap leaves its listener on the window, for the overlay to fill in. */
export const GATE_KEY = 'margo.gate';

/** The events that the overlay must see before the app does. */
export const GATED_EVENTS: string[] = [
  'keydown keyup keypress beforeinput input compositionstart compositionupdate compositionend copy cut paste',
  'pointerdown pointerup pointermove pointercancel mousedown mouseup click dblclick auxclick contextmenu wheel',
  'touchstart touchmove touchend selectstart dragstart dragenter dragover dragleave drop',
  'focus blur focusin focusout error unhandledrejection',
].flatMap((line) => line.split(' '));
