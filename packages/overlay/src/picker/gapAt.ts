import { type Box, TOUCH_SLACK, transposed } from '../anchor/kinds/boxOf.ts';
import type { Axis, Place } from '../anchor/kinds/place.ts';
import type { Hit } from './hitAt.ts';
import { hasOwnText } from './painting.ts';
import { pickableFrom } from './pickableFrom.ts';
import { ancestryOf, childrenOf } from './relatives.ts';

/** Turned so that the axis in question always runs downwards. */
interface Neighbour extends Box {
  element: Element;
}

/** How much less a neighbour counts, in pixels, when it is not straight above or below the pointer. */
const OFF_LINE_PENALTY = 10_000;

interface Candidate {
  place: Place;
  cost: number;
}

function isContent(element: Element): boolean {
  return hasOwnText(element) || element.localName === 'svg' || !childrenOf(element).length;
}

function gapsAlong(axis: Axis, hit: Hit, own: Element | undefined, others: Element[]): Candidate[] {
  const [x, y] = axis === 'vertical' ? [hit.x, hit.y] : [hit.y, hit.x];
  const turn = (element: Element): Neighbour => {
    const box = transposed(element.getBoundingClientRect());
    return { ...(axis === 'vertical' ? transposed(box) : box), element };
  };
  const penalty = ({ left, right }: Box): number => (x < left || x > right ? OFF_LINE_PENALTY : 0);
  const nearest = (distance: (box: Box) => number): Neighbour | undefined =>
    others
      .map(turn)
      .filter((box) => distance(box) >= -TOUCH_SLACK)
      .sort((a, b) => distance(a) + penalty(a) - distance(b) - penalty(b))[0];
  const middle = own && turn(own);
  const above = nearest(({ bottom }) => (middle?.top ?? y) - bottom);
  const below = nearest(({ top }) => top - (middle?.bottom ?? y));
  const pairs = middle
    ? [
        [above, middle],
        [middle, below],
      ]
    : [[above, below]];
  return pairs.flatMap(([first, second]): Candidate[] => {
    if (!first || !second) return [];
    const away = middle
      ? Math.abs(y - (first === middle ? first.bottom : second.top))
      : second.top - first.bottom;
    const place: Place = { kind: 'gap', element: first.element, second: second.element, axis };
    return [{ place, cost: away + penalty(first) + penalty(second) }];
  });
}

/** The space that the pointer is in. On an element it is the space at the nearest edge, as a thin one is hard to hit. */
export function gapAt(hit: Hit): Place | undefined {
  const element = pickableFrom(hit.element);
  const own = element !== hit.element || isContent(element) ? element : undefined;
  const ancestry = ancestryOf(element).filter(({ ownerDocument }) => ownerDocument === element.ownerDocument);
  const others = ancestry
    .filter((each) => each !== own)
    .flatMap(childrenOf)
    .filter((each) => !ancestry.includes(each) && getComputedStyle(each).position !== 'fixed');
  const axes: Axis[] = ['vertical', 'horizontal'];
  return axes.flatMap((axis) => gapsAlong(axis, hit, own, others)).sort((a, b) => a.cost - b.cost)[0]?.place;
}
