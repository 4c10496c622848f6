import { ROUTE_PREFIX } from '@margo/core/shared';
import { answerFromSnapshot } from '../preview/answerFromSnapshot.ts';
import { Refusal } from './Refusal.ts';

/** Longer than a slow round with the remote, which `sync` and `update` wait for. */
const TIME_LIMIT_MS = 120_000;

export function routeUrl(route: string): string {
  // Absolute, so that a <base> element cannot send it elsewhere.
  return location.origin + ROUTE_PREFIX + route;
}

export async function request<Result>(
  method: 'GET' | 'POST' | 'PATCH' | 'DELETE',
  route: string,
  body?: object,
  idempotencyKey?: string,
): Promise<Result> {
  // Not `IS_PREVIEW`, which the bundler works out too late to leave the snapshot's code out of the first script.
  if (typeof MARGO_PREVIEW === 'boolean' && MARGO_PREVIEW)
    return (await answerFromSnapshot(`${method} ${route}`)) as Result;
  const response = await fetch(routeUrl(route), {
    method,
    cache: 'no-store',
    headers: {
      ...(body && { 'content-type': 'application/json' }),
      ...(idempotencyKey && { 'idempotency-key': idempotencyKey }),
    },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(TIME_LIMIT_MS),
  });
  const result = await response.json();
  if (!response.ok) throw new Refusal(result?.error ?? response.statusText);
  return result;
}
