import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { mount, ROUTE_PREFIX } from '@margo/core/adapter';
import type { NextConfig, Rewrite, RewriteStages } from './NextConfig.ts';

interface Place {
  appRoot: string;
  margoDir?: string;
}

/** By app, since Next may ask for the rewrites again. */
const origins = new Map<string, Promise<string>>();

/** Next compiles its first page on request, in this process, and that takes a while. */
const START_DELAY_MS = 15_000;
const FORWARDED_HOST = 'x-forwarded-host';

/** Next's proxy overwrites the name that a tunnel was reached by, so a rewrite carries it in the query. */
function withForwardedHost(rewrite: Rewrite): Rewrite {
  return {
    ...rewrite,
    has: [{ type: 'header', key: FORWARDED_HOST, value: '(?<forwardedHost>.+)' }],
    destination: `${rewrite.destination}?${FORWARDED_HOST}=:forwardedHost`,
  };
}

/** It only adds names, each of which must then be allowed. */
function restoreForwardedHost({ url = '', headers }: IncomingMessage): void {
  const carried = new URLSearchParams(url.replace(/^[^?]*/, '')).getAll(FORWARDED_HOST);
  if (carried.length > 0)
    headers[FORWARDED_HOST] = [headers[FORWARDED_HOST] ?? [], carried].flat().join(', ');
}

async function listen(place: Place, allowedHosts: string[]): Promise<string> {
  const handler = mount({ ...place, cwd: place.appRoot, allowedHosts }, { startDelayMs: START_DELAY_MS });
  // Next 16 reuses its connections. After a long compile in this process, a timeout would close one just as
  // Next sends on it.
  const server = createServer({ keepAliveTimeout: 0 }, (request, response) => {
    restoreForwardedHost(request);
    handler(request, response, () => response.writeHead(404).end());
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Next takes no middleware from a plugin, so the handler gets a port of its own and a rewrite that leads there. */
export function withRoutes(config: NextConfig, place: Place): NextConfig {
  // The config is read in several processes, but only the one that serves asks for the rewrites.
  async function rewrites(): Promise<RewriteStages> {
    const origin = origins.get(place.appRoot) ?? listen(place, config.allowedDevOrigins ?? []);
    origins.set(place.appRoot, origin);
    const source = `${ROUTE_PREFIX}:path*`;
    const toMargo: Rewrite = { source, destination: (await origin) + source, basePath: false };
    const own = (await config.rewrites?.()) ?? [];
    const stages = Array.isArray(own) ? { afterFiles: own } : own;
    return { ...stages, beforeFiles: [withForwardedHost(toMargo), toMargo, ...(stages.beforeFiles ?? [])] };
  }
  return { ...config, rewrites };
}
