import type { IncomingMessage, ServerResponse } from 'node:http';
import { sendBootstrap } from '../http/bootstrap.ts';
import type { Handler, HandlerOptions } from '../http/createHandler.ts';
import { checkAccess } from '../http/guard.ts';
import { ROUTE_PREFIX } from '../shared/vocabulary.ts';
import { BOOTSTRAP_URL } from './options.ts';

export type { Handler };

/** Long enough for the app's first page to go out first. */
const START_DELAY_MS = 2000;

/** Whether the strictest config would let it in, so that none need be read. */
function isPlainlyAllowed(request: IncomingMessage): boolean {
  try {
    checkAccess(request, { allowedHosts: [], trustNetwork: false });
    return true;
  } catch {
    return false;
  }
}

/** The one handler, loaded by the first request for it or shortly after the server has started. */
export function mount(
  options: HandlerOptions,
  { waitsForRequest = false, startDelayMs = START_DELAY_MS } = {},
): Handler {
  let loaded: Promise<Handler> | undefined;
  const load = (): Promise<Handler> => {
    loaded ??= import('../http/createHandler.ts').then(({ createHandler }) => createHandler(options));
    return loaded;
  };
  const timer = waitsForRequest ? undefined : setTimeout(() => load().catch(() => {}), startDelayMs).unref();

  function handle(
    request: IncomingMessage & { originalUrl?: string },
    response: ServerResponse,
    next: () => void,
  ): void {
    // A router takes the path that a middleware is mounted on off the URL.
    const url = [request.url, request.originalUrl].find((candidate) => candidate?.startsWith(ROUTE_PREFIX));
    if (!url) {
      next();
      return;
    }
    request.url = url;
    // The page's parser waits for this script, and the handler takes a while to load.
    if (request.method === 'GET' && url === BOOTSTRAP_URL && isPlainlyAllowed(request))
      sendBootstrap(response);
    else load().then((handler) => handler(request, response, next), next);
  }

  async function close(): Promise<void> {
    clearTimeout(timer);
    await loaded?.then((handler) => handler.close()).catch(() => {});
  }

  return Object.assign(handle, { close });
}
