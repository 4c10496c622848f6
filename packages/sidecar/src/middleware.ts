import type { IncomingMessage, ServerResponse } from 'node:http';
import { type AdapterOptions, type Handler, mount, nearestAppRoot } from '@margo/core/adapter';
import { addOverlay } from './addOverlay.ts';

export interface MiddlewareOptions extends AdapterOptions {
  /** Any folder inside the app. Default: the folder that the process runs in. */
  cwd?: string;
  /** Names that the server answers to, besides those in `server.allowedHosts`. */
  allowedHosts?: string[];
}

/** Serves margo's routes, and adds the overlay to each page that later middleware sends. */
export function createMiddleware({
  cwd = process.cwd(),
  margoDir,
  allowedHosts,
}: MiddlewareOptions): Handler {
  const handler = mount({ cwd, appRoot: nearestAppRoot(cwd, margoDir), margoDir, allowedHosts });
  function middleware(request: IncomingMessage, response: ServerResponse, next: () => void): void {
    handler(request, response, () => {
      addOverlay(request, response);
      next();
    });
  }
  return Object.assign(middleware, { close: handler.close });
}
