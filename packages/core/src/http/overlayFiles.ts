import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { MargoError } from '../MargoError.ts';
import { packageRoot } from '../packageRoot.ts';
import { GATE_KEY, GATED_EVENTS } from '../shared/gate.ts';
import { IMMUTABLE, send } from './json.ts';

export const OVERLAY_FOLDER = 'overlay/';

/**
 * Works as a classic script and as a module, since apps load it both ways. Listeners run in the order in which they
 * were added, so it takes the overlay's place in that line at once.
 */
export const BOOTSTRAP = `{
  const gate = (window[Symbol.for('${GATE_KEY}')] ??= { handleEvent() {} });
  for (const type of ${JSON.stringify(GATED_EVENTS)}) addEventListener(type, gate, true);
  import('./${OVERLAY_FOLDER}main.js').catch((error) => console.warn('margo could not load:', error));
}
`;

export function sendBootstrap(response: ServerResponse): void {
  send(response, 200, 'text/javascript', BOOTSTRAP);
}

export async function sendOverlayFile(response: ServerResponse, file: string): Promise<void> {
  const isScriptName = /^\w[\w.-]*\.js$/.test(file);
  const script =
    isScriptName && (await readFile(join(packageRoot(), 'dist', 'overlay', file)).catch(() => null));
  if (!script) throw new MargoError('not-found', 'The overlay has no such file. Reload the page.');
  // Every name but the entry's holds a hash of its content.
  send(response, 200, 'text/javascript', script, file === 'main.js' ? 'no-store' : IMMUTABLE);
}
