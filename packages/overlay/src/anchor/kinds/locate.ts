import type { Target } from '@margo/core/shared';
import { resolveElements } from '../element/resolveElements.ts';
import type { Root } from '../element/types.ts';
import { kindOf, type Located, type Locator, ORPHANED, type PinKind, placed } from './place.ts';

/** The kinds whose search the overlay fetches only for pages that have such pins. */
export type FinerLocators = Record<'text' | 'gap', Locator>;

const locateElements: Locator = (targets, root) =>
  resolveElements(targets, root).map((found, index) => {
    const { spot, areaAnchor: area } = targets[index] as Target;
    return placed(found, (element) =>
      area?.of ? { kind: 'area', element, area } : { kind: 'element', element, spot },
    );
  });

const locatePages: Locator = (targets, root) => {
  const element = (root.ownerDocument ?? root).body;
  return targets.map(() => ({ element, state: 'exact', confidence: 1, place: { kind: 'page', element } }));
};

/** Finds targets of every kind, each kind in one reading of the page. */
export function locate(targets: Target[], root: Root, finer?: FinerLocators): Located[] {
  const locators: Partial<Record<PinKind, Locator>> = {
    element: locateElements,
    area: locateElements,
    page: locatePages,
    ...finer,
  };
  const found = new Map<Target, Located | undefined>();
  for (const locator of new Set(Object.values(locators))) {
    const own = targets.filter((target) => locators[kindOf(target)] === locator);
    const results = own.length ? locator(own, root) : [];
    for (const [index, target] of own.entries()) found.set(target, results[index]);
  }
  return targets.map((target) => found.get(target) ?? ORPHANED);
}
