import { getCssSelector } from 'css-selector-generator';
import { lookalikes, type Root } from '../lookalikes.ts';
import { centreOf } from '../position.ts';
import { roleOf } from '../role.ts';
import { NAMING_ATTRIBUTES, selectAll } from '../selector.ts';
import { surroundingText, textOf } from '../text.ts';

import type { ElementTarget } from './types.ts';

/** Ids that frameworks make up anew on each render, such as `:r1:`, `_r_1_` or `mui-42`. */
const GENERATED_ID = /[:«\\]|_r_|\d{2,}|[-_]\d+$/i;

/** The generator's search grows exponentially without a limit. */
const MAX_SELECTOR_TRIES = 50;

function selectorFor(element: Element, root: Root): string {
  for (const name of NAMING_ATTRIBUTES) {
    const value = element.getAttribute(name);
    const selector = `[${name}=${JSON.stringify(value)}]`;
    if (value && selectAll(root, selector).length === 1) return selector;
  }
  return getCssSelector(element, {
    root,
    selectors: ['id', 'tag', 'nthchild'],
    blacklist: [(selector) => selector.startsWith('#') && GENERATED_ID.test(selector)],
    maxCombinations: MAX_SELECTOR_TRIES,
    maxCandidates: MAX_SELECTOR_TRIES,
  });
}

/** Describes an element as plain JSON, from which `resolve` finds it again. */
export function captureElement(element: Element): ElementTarget {
  const view = element.ownerDocument.defaultView ?? window;
  const root = element.getRootNode() as Root;
  const text = textOf(element);
  const role = roleOf(element);
  const within = lookalikes(root, text, role).length > 1 && surroundingText(element);
  return {
    selector: selectorFor(element, root),
    text,
    role,
    ...(within && { within }),
    viewport: { w: view.innerWidth, h: view.innerHeight },
    coords: centreOf(element),
  };
}
