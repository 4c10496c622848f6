import type { Target } from '@margo/core/shared';
import type { Resolution, Root } from '../element/types.ts';

export type Point = { x: number; y: number };
export type Area = NonNullable<Target['areaAnchor']>;
export type Axis = 'vertical' | 'horizontal';

/** What a pin points at, in the live page. */
export type Place =
  | { kind: 'element'; element: Element; spot?: Point | undefined }
  | { kind: 'text'; element: Element; range: Range }
  | { kind: 'gap'; element: Element; second: Element; axis: Axis }
  | { kind: 'area'; element: Element; area: Area }
  | { kind: 'page'; element: Element };

export type PinKind = Place['kind'];

export interface Located extends Resolution {
  /** Only while there is something to draw. */
  place?: Place;
}

/** Takes many targets at once, since reading the page is most of the cost. */
export type Locator = (targets: Target[], root: Root) => Located[];

export const ORPHANED: Located = { element: null, state: 'orphaned', confidence: 0 };

/** No pin that is only partly found claims more than this. */
const UNSURE_CONFIDENCE = 0.5;

export function kindOf({ wholePage, textAnchor, gapAnchor, areaAnchor }: Target): PinKind {
  if (wholePage) return 'page';
  if (textAnchor?.phrase) return 'text';
  if (gapAnchor?.first && gapAnchor.second) return 'gap';
  return areaAnchor?.of ? 'area' : 'element';
}

/** The same find, no longer claimed to be `exact`. */
export function doubted(found: Located): Located {
  const state = found.state === 'exact' ? 'moved' : found.state;
  return { ...found, state, confidence: Math.min(found.confidence, UNSURE_CONFIDENCE) };
}

/** Puts a pin on what the matcher found, if that is showing. */
export function placed(found: Resolution, placeOn: (element: Element) => Place): Located {
  return found.element && found.state !== 'hidden' ? { ...found, place: placeOn(found.element) } : found;
}

/** For a pin whose element is still there, while its text or its neighbour is not. */
export function onElementAlone(found: Resolution): Located {
  return doubted(placed(found, (element) => ({ kind: 'element', element })));
}
