import { type IncomingMessage, ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { createProxyServer } from 'http-proxy-3';

export interface AppProxy {
  web(request: IncomingMessage, response: ServerResponse): void;
  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void;
}

/** Passes requests and WebSockets to the app's own server. `report` hears of each failure to reach it. */
export function createAppProxy(target: URL, report: (message: string) => void): AppProxy {
  // An app that is known by a name of its own needs that name as Host. Any other keeps the browser's, so that its
  // links, cookies and same-origin checks agree with the address bar.
  const hasOwnName = !/^(localhost|[\d.]+|\[.*\])$/.test(target.hostname);
  const proxy = createProxyServer({
    target: target.origin,
    changeOrigin: hasOwnName,
    cookieDomainRewrite: hasOwnName && '',
    autoRewrite: true,
    protocolRewrite: 'http',
    // Local servers sign their own certificates.
    secure: false,
  });

  proxy.on('error', (error, _request, response) => {
    const cause = 'code' in error ? error.code : error.message;
    const message = `margo cannot reach your app at ${target.origin} (${cause}). Start it, or check --target, then reload.`;
    report(message);
    if (!(response instanceof ServerResponse) || response.headersSent) response.destroy();
    else response.writeHead(502, { 'Content-Type': 'text/plain; charset=utf-8' }).end(message);
  });
  // Or a reply that the app breaks off would hang in the browser.
  proxy.on('proxyRes', (reply, _request, response) => reply.on('error', () => response.destroy()));

  function withAppOrigin(request: IncomingMessage): IncomingMessage {
    const { headers } = request;
    if (hasOwnName && headers.origin === `http://${headers.host}`) headers.origin = target.origin;
    return request;
  }

  return {
    web: (request, response) => proxy.web(withAppOrigin(request), response),
    upgrade: (request, socket, head) => proxy.ws(withAppOrigin(request), socket, head),
  };
}
