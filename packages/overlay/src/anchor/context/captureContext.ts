import { type Target, withoutSecrets } from '@margo/core/shared';
import { schemesOf } from './schemesOf.ts';
import { sourceOf } from './sourceOf.ts';
import { stylesOf } from './stylesOf.ts';

export type Context = Pick<Target, 'url' | 'source' | 'colorScheme' | 'pageScheme' | 'styles'>;

/** A pin in an iframe belongs to the page around it, up to the one that margo runs in. */
function pageOf(view: Window): Window {
  return view !== window && view.frameElement ? pageOf(view.parent) : view;
}

function urlOf({ pathname, search, hash }: Location): string {
  // Two slashes at the start would name a host.
  const path = `/${pathname.replace(/^\/+/, '')}`;
  // A link to a thread ends in `#margo=`, also after a hash that is the app's route.
  return withoutSecrets(path + search + hash.replace(/#margo=.*/, ''));
}

/** What an agent needs to know besides which element it is. */
export function captureContext(element: Element): Context {
  const view = element.ownerDocument.defaultView ?? window;
  const source = sourceOf(element);
  return {
    url: urlOf(pageOf(view).location),
    ...(source && { source }),
    ...schemesOf(view),
    styles: stylesOf(element, view),
  };
}
