import { setMaxListeners } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { withoutCredentials } from '../git/runGit.ts';
import { type ErrorKind, MargoError, messageOf, TooManyError } from '../MargoError.ts';
import { ROUTE_PREFIX } from '../shared/vocabulary.ts';
import { Workspace, type WorkspaceOptions } from '../workspace/Workspace.ts';
import { OVERLAY_FOLDER } from './bootstrap.ts';
import { checkAccess } from './guard.ts';
import { sendOverlayFile } from './overlayFiles.ts';
import { ROUTES } from './routes.ts';
import { sendJson } from './send.ts';
import { WriteRate } from './WriteRate.ts';

export interface HandlerOptions extends WorkspaceOptions {
  /** The hosts that the dev server itself is told to answer to. */
  allowedHosts?: string[];
}

/** A Connect-style middleware, which every adapter only mounts. */
export interface Handler {
  (request: IncomingMessage, response: ServerResponse, next: () => void): void;
  close(): Promise<void>;
}

const STATUS_BY_KIND: Record<ErrorKind, number> = {
  invalid: 400,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  'too-large': 413,
  'wrong-type': 415,
  'too-many': 429,
  unavailable: 503,
};

function sendError(response: ServerResponse, error: unknown): void {
  if (error instanceof TooManyError) response.setHeader('Retry-After', error.retryAfterSeconds);
  if (response.headersSent) response.destroy();
  else if (error instanceof MargoError)
    sendJson(response, STATUS_BY_KIND[error.kind], { error: error.message });
  else
    sendJson(response, 500, { error: `margo failed: ${withoutCredentials(messageOf(error))}. Try again.` });
}

function refuseUnknownRoute(response: ServerResponse, method: string, path: string): void {
  const methods = Object.keys(ROUTES).flatMap((route) =>
    route.split(' ')[1] === path ? route.split(' ', 1) : [],
  );
  if (methods.length === 0) throw new MargoError('not-found', 'margo has no such route. Check the path.');
  response.setHeader('Allow', methods.join(', '));
  sendJson(response, 405, { error: `This route does not take ${method}. Use ${methods.join(' or ')}.` });
}

/** Returns at once: the workspace opens and indexes in the background, and requests wait for what they need. */
export function createHandler({ allowedHosts = [], ...options }: HandlerOptions): Handler {
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);
  const writeRate = new WriteRate();
  const opened = Workspace.open(options);
  // A failure here is told to each request that meets it.
  opened.then((workspace) => workspace.start()).catch(() => {});

  async function answer(request: IncomingMessage, response: ServerResponse, address: string): Promise<void> {
    const workspace = await opened;
    const { server } = workspace.config;
    checkAccess(request, { ...server, allowedHosts: [...server.allowedHosts, ...allowedHosts] });
    const [written = '', search] = address.split(/\?(.*)/s);
    const path = written.replace(/\/$/, '');
    const method = request.method ?? 'GET';
    if (method === 'GET' && path.startsWith(OVERLAY_FOLDER)) {
      return sendOverlayFile(response, path.slice(OVERLAY_FOLDER.length));
    }
    const route = ROUTES[`${method} ${path}`];
    if (!route) return refuseUnknownRoute(response, method, path);
    if (method !== 'GET') writeRate.count();
    await route({
      workspace,
      request,
      response,
      query: new URLSearchParams(search),
      closing: closing.signal,
    });
  }

  function handle(request: IncomingMessage, response: ServerResponse, next: () => void): void {
    if (!request.url?.startsWith(ROUTE_PREFIX)) next();
    else
      answer(request, response, request.url.slice(ROUTE_PREFIX.length)).catch((error) =>
        sendError(response, error),
      );
  }

  async function close(): Promise<void> {
    closing.abort();
    await opened.then((workspace) => workspace.close()).catch(() => {});
  }

  return Object.assign(handle, { close });
}
