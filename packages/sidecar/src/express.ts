import type { IncomingMessage, ServerResponse } from 'node:http';
import { type Handler, isTurnedOff } from '@margo/core/adapter';
import { createMiddleware, type MiddlewareOptions } from './middleware.ts';

export type { MiddlewareOptions as MargoOptions };

/** margo as a middleware for Express or Connect. It does nothing where `NODE_ENV` is `production` or `test`. */
export function margo(options: MiddlewareOptions = {}): Handler {
  const isDevelopment = !['production', 'test'].includes(process.env.NODE_ENV ?? '');
  if (isDevelopment && !isTurnedOff(options)) return createMiddleware(options);
  const passOn = (_request: IncomingMessage, _response: ServerResponse, next: () => void): void => next();
  return Object.assign(passOn, { close: async () => {} });
}

export default margo;
