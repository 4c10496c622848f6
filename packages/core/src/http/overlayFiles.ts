import { readFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { join } from 'node:path';
import { MargoError } from '../MargoError.ts';
import { packageRoot } from '../packageRoot.ts';
import { IMMUTABLE, send } from './send.ts';

export async function sendOverlayFile(response: ServerResponse, file: string): Promise<void> {
  const isScriptName = /^\w[\w.-]*\.js$/.test(file);
  const script =
    isScriptName && (await readFile(join(packageRoot(), 'dist', 'overlay', file)).catch(() => null));
  if (!script) throw new MargoError('not-found', 'The overlay has no such file. Reload the page.');
  // Every name but the entry's holds a hash of its content.
  send(response, 200, 'text/javascript', script, file === 'main.js' ? 'no-store' : IMMUTABLE);
}
