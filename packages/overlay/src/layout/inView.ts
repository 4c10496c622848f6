import type { Place } from '../anchor/kinds/place.ts';
import { guarded } from '../guarded.ts';
import { drawnParent } from './nesting.ts';

/** The observer reports a frame late, so it looks this far beyond the window. */
const MARGIN = '100px';

const proxies = new WeakMap<Place, Element>();
/** Whether each observed element is in view. Until the observer has spoken, it may be. */
const isNear = new Map<Element, boolean>();
let observer: IntersectionObserver | undefined;

/** An element with a box around the place. A gap or an area can lie outside its own element. */
function proxyFor({ kind, element }: Place): Element {
  let proxy = kind === 'gap' || kind === 'area' ? drawnParent(element) : element;
  while (proxy && getComputedStyle(proxy).display === 'contents') proxy = drawnParent(proxy);
  return proxy ?? element;
}

function observe(onSuddenEntry: () => void): IntersectionObserver {
  const note = (entries: IntersectionObserverEntry[]): void => {
    let isLate = false;
    for (const { target, isIntersecting, boundingClientRect: box } of entries) {
      const wasNear = isNear.get(target);
      if (wasNear === undefined) continue;
      isNear.set(target, isIntersecting);
      isLate ||= isIntersecting && !wasNear && box.bottom >= 0 && box.top <= innerHeight;
    }
    if (isLate) onSuddenEntry();
  };
  return new IntersectionObserver(guarded(note), { rootMargin: MARGIN });
}

/** Watches these places and no others. Calls back when one is in the window with no warning, as after a jump. */
export function keepInView(pins: Iterable<{ place: Place }>, onSuddenEntry: () => void): void {
  observer ??= observe(onSuddenEntry);
  const unused = new Set(isNear.keys());
  for (const { place } of pins) {
    if (place.kind === 'page') continue;
    const proxy = proxies.get(place) ?? proxyFor(place);
    proxies.set(place, proxy);
    unused.delete(proxy);
    if (isNear.has(proxy)) continue;
    isNear.set(proxy, true);
    observer.observe(proxy);
  }
  for (const proxy of unused) {
    isNear.delete(proxy);
    observer.unobserve(proxy);
  }
}

/** Reads no layout. */
export function mayBeInView(place: Place): boolean {
  const proxy = proxies.get(place);
  return !proxy || isNear.get(proxy) !== false;
}
