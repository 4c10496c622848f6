import type { Target } from '@margo/core/shared';
import { sourceOf } from './sourceOf.ts';
import { withoutSecrets } from './withoutSecrets.ts';

export type Context = Pick<Target, 'url' | 'source'>;

/** What an agent needs to know besides which element it is. */
export function captureContext(element: Element): Context {
  const { pathname, search, hash } = (element.ownerDocument.defaultView ?? window).location;
  const url = pathname.replace(/^\/+/, '/') + search + (hash.startsWith('#margo=') ? '' : hash);
  const source = sourceOf(element);
  return { url: withoutSecrets(url), ...(source && { source }) };
}
