import type { ServerResponse } from 'node:http';
import { GATE_KEY, GATED_EVENTS } from '../shared/gate.ts';
import { send } from './send.ts';

export const BOOTSTRAP_FILE = 'bootstrap.js';
export const OVERLAY_FOLDER = 'overlay/';

/**
 * Works as a classic script and as a module, since apps load it both ways. Listeners run in the order in which they
 * were added, so it takes the overlay's place in that line at once. The overlay itself waits for the app's modules,
 * which come from the same busy server.
 */
export const BOOTSTRAP = `{
  const gate = (window[Symbol.for('${GATE_KEY}')] ??= { handleEvent() {} });
  for (const type of ${JSON.stringify(GATED_EVENTS)}) addEventListener(type, gate, true);
  const load = () => import('./${OVERLAY_FOLDER}main.js').catch((error) => console.warn('margo could not load:', error));
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', load);
  else load();
}
`;

export function sendBootstrap(response: ServerResponse): void {
  send(response, 200, 'text/javascript', BOOTSTRAP);
}
