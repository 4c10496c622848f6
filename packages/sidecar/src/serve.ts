import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo, Socket } from 'node:net';
import { hasCode, MargoError, messageOf } from '@margo/core';
import { isTurnedOff } from '@margo/core/adapter';
import express from 'express';
import { createMiddleware, type MiddlewareOptions } from './middleware.ts';
import { createAppProxy } from './proxy.ts';

export interface SidecarOptions extends Omit<MiddlewareOptions, 'allowedHosts'> {
  port: number;
  host: string;
  /** The app's own server, to stand in front of. */
  target?: URL;
  warn(message: string): void;
}

export interface Sidecar {
  url: string;
  close(): Promise<void>;
}

const NO_PAGES =
  'This is margo. Open your app at its own address, or restart margo serve with --target <that address>.';

async function listen(server: Server, port: number, host: string): Promise<void> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    const cure = hasCode(error, 'EADDRINUSE')
      ? `Port ${port} is in use. Stop what is using it, or choose another with --port.`
      : `Cannot listen on ${host}:${port} (${messageOf(error)}). Check --host and --port.`;
    throw new MargoError('unavailable', cure);
  }
}

export async function startSidecar({
  port,
  host,
  target,
  warn,
  ...options
}: SidecarOptions): Promise<Sidecar> {
  if (target && Number(target.port) === port && /^(localhost|127\.0\.0\.1|\[::1\])$/.test(target.hostname)) {
    throw new MargoError(
      'invalid',
      `The target is on port ${port}, which is margo's own. Choose another with --port.`,
    );
  }
  const app = express().disable('x-powered-by');
  const server = createServer(app);
  // An upgraded socket is no longer the server's to close.
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
  });
  await listen(server, port, host);

  const hostInUrl = host.includes(':') ? `[${host}]` : host;
  const margo = isTurnedOff(options)
    ? undefined
    : createMiddleware({ ...options, allowedHosts: [hostInUrl] });
  if (margo) app.use(margo);
  if (target) {
    const proxy = createAppProxy(target, warn);
    app.use(proxy.web);
    server.on('upgrade', proxy.upgrade);
  } else {
    app.use((_request, response) => response.status(404).type('text').send(NO_PAGES));
  }

  return {
    url: `http://${hostInUrl}:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close();
      for (const socket of sockets) socket.destroy();
      await margo?.close();
    },
  };
}
