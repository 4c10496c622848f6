import { GATE_KEY, GATED_EVENTS } from '@margo/core/shared';
import { guarded } from '../guarded.ts';

const listeners: ((event: Event) => void)[] = [];

function handleEvent(event: Event): void {
  for (const listener of listeners) if (!event.cancelBubble) listener(event);
}

/** Sends the events of a window or a shadow root through the gate, in the place that the bootstrap has kept, if any. */
export function extendGate(target: EventTarget): void {
  const reserved: EventListenerObject | undefined = Reflect.get(target, Symbol.for(GATE_KEY));
  if (reserved) reserved.handleEvent = handleEvent;
  else for (const type of GATED_EVENTS) target.addEventListener(type, handleEvent, true);
}

/** Hears an event before the app does, unless an earlier listener here has stopped it. */
export function onGate(listener: (event: Event) => void): void {
  listeners.push(guarded(listener));
  extendGate(window);
}
