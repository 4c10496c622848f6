import type { Target } from '@margo/core/shared';
import type { Resolution, Root } from './element/types.ts';
import { finerLocators } from './kinds/finerLocators.ts';
import { locate } from './kinds/locate.ts';
import { ORPHANED } from './kinds/place.ts';

export type { AnchorState, Resolution } from './element/types.ts';

/**
 * Finds a target of any kind again. A guess is never `exact`. Selected text gives the element that holds it, a gap
 * its first end, and the whole page its body.
 */
export function resolve(target: Target, root: Root = document): Resolution {
  const { element, state, confidence } = locate([target], root, finerLocators)[0] ?? ORPHANED;
  return { element, state, confidence };
}
