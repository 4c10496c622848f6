import type { ServerResponse } from 'node:http';
import { MAX_BACKLOG_BYTES, MAX_EVENT_STREAMS } from '../limits.ts';
import { TooManyError } from '../MargoError.ts';
import type { Workspace } from '../workspace/Workspace.ts';

/** Proxies cut a stream that has been idle for 30 s. */
const HEARTBEAT_MS = 15_000;
const RETRY_AFTER_SECONDS = 5;

const openStreams = new WeakMap<Workspace, number>();

function countStream(workspace: Workspace, change: 1 | -1): void {
  const count = (openStreams.get(workspace) ?? 0) + change;
  if (count > MAX_EVENT_STREAMS) {
    throw new TooManyError(
      `margo has ${MAX_EVENT_STREAMS} event streams open. Close some, then try again.`,
      RETRY_AFTER_SECONDS,
    );
  }
  openStreams.set(workspace, count);
}

export function streamEvents(workspace: Workspace, response: ServerResponse, closing: AbortSignal): void {
  if (response.destroyed) return;
  countStream(workspace, 1);
  response.writeHead(200, {
    'Content-Type': 'text/event-stream',
    // Without no-transform, compressing proxies hold events back.
    'Cache-Control': 'no-cache, no-transform',
    'X-Accel-Buffering': 'no',
  });
  const write = (text: string): void => {
    // A client that is dropped reconnects, and asks for the list again.
    if (response.writableLength > MAX_BACKLOG_BYTES) response.destroy();
    else if (!response.writableEnded) response.write(text);
  };
  const end = (): void => void response.end();
  write('retry: 1000\n\n');
  const unsubscribe = workspace.subscribe((event) => write(`data: ${JSON.stringify(event)}\n\n`));
  const heartbeat = setInterval(write, HEARTBEAT_MS, ':\n\n').unref();
  closing.addEventListener('abort', end);
  response.on('close', () => {
    countStream(workspace, -1);
    unsubscribe();
    clearInterval(heartbeat);
    closing.removeEventListener('abort', end);
  });
}
