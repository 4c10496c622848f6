import type { ServerResponse } from 'node:http';
import type { Workspace } from '../workspace/Workspace.ts';

/** Proxies cut a stream that has been idle for 30 s. */
const HEARTBEAT_MS = 15_000;
/** A client this far behind is dropped; it reconnects and asks for the list again. */
const MAX_BACKLOG_BYTES = 8 * 1024 * 1024;

export function streamEvents(workspace: Workspace, response: ServerResponse, closing: AbortSignal): void {
  if (response.destroyed) return;
  response.writeHead(200, {
    'Content-Type': 'text/event-stream',
    // Without no-transform, compressing proxies hold events back.
    'Cache-Control': 'no-cache, no-transform',
    'X-Accel-Buffering': 'no',
  });
  const write = (text: string): void => {
    if (response.writableLength > MAX_BACKLOG_BYTES) response.destroy();
    else if (!response.writableEnded) response.write(text);
  };
  const end = (): void => void response.end();
  write('retry: 1000\n\n');
  const unsubscribe = workspace.subscribe((event) => write(`data: ${JSON.stringify(event)}\n\n`));
  const heartbeat = setInterval(write, HEARTBEAT_MS, ':\n\n').unref();
  closing.addEventListener('abort', end);
  response.on('close', () => {
    unsubscribe();
    clearInterval(heartbeat);
    closing.removeEventListener('abort', end);
  });
}
