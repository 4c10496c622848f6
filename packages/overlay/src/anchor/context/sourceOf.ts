import { parseStamp, SOURCE_ATTRIBUTE, type SourcePlace } from '@margo/core/shared';
import { reactUses } from './reactUses.ts';
import { sveltePlaces } from './sveltePlaces.ts';
import { vueUses } from './vueUses.ts';

export type Source = SourcePlace & { ancestor?: true; usedAt?: SourcePlace[] };

/** Enough to get from a shared button to its card, and from the card to its page. */
const MAX_USES = 2;

/** The app's own places that made the element, innermost first. A library's code has none. */
function placesOf(element: Element): SourcePlace[] {
  const stamps = [element.getAttribute(SOURCE_ATTRIBUTE), ...reactUses(element), ...vueUses(element)];
  return [...[...new Set(stamps)].flatMap((stamp) => parseStamp(stamp) ?? []), ...sveltePlaces(element)];
}

function parentOf(element: Element): Element | undefined {
  return element.parentElement ?? (element.getRootNode() as Partial<ShadowRoot>).host;
}

/**
 * Where the element is written in the app's code, if the dev server or the framework says so. For an element
 * that a library's component draws, that is the line which uses the component.
 */
export function sourceOf(element: Element): Source | undefined {
  for (let current: Element | undefined = element; current; current = parentOf(current)) {
    const [place, ...uses] = placesOf(current);
    if (!place) continue;
    return {
      ...place,
      ...(current !== element && { ancestor: true }),
      ...(uses.length > 0 && { usedAt: uses.slice(0, MAX_USES) }),
    };
  }
  return undefined;
}
