import type { IncomingMessage, ServerResponse } from 'node:http';
import { type AdapterOptions, type Handler, mount, nearestAppRoot } from '@margo/core/adapter';
import { addOverlay } from './addOverlay.ts';

export interface MiddlewareOptions extends AdapterOptions {
  /** Any folder inside the app. Default: the folder that the process runs in. */
  cwd?: string;
}

/** Serves margo's routes, and adds the overlay to each page that later middleware sends. */
export function createMiddleware({ cwd = process.cwd(), margoDir }: MiddlewareOptions): Handler {
  const handler = mount({ cwd, appRoot: nearestAppRoot(cwd, margoDir), margoDir });
  function middleware(request: IncomingMessage, response: ServerResponse, next: () => void): void {
    handler(request, response, () => {
      addOverlay(request, response);
      next();
    });
  }
  return Object.assign(middleware, { close: handler.close });
}
