import type { Target } from '@margo/core/shared';
import { resolveElements } from '../element/resolveElements.ts';
import type { ElementTarget, Resolution } from '../element/types.ts';
import { type Box, gapBox, TOUCH_SLACK } from './boxOf.ts';
import { type Axis, doubted, type Located, type Locator, ORPHANED, onElementAlone } from './place.ts';

/** The target's own keys are the fuller description of the first end, if they are about that element. */
function endsOf({ gapAnchor, ...target }: Target): ElementTarget[] {
  const panel = target.viewContext?.panel;
  const view = panel && { viewContext: { panel } };
  const { first, second } = gapAnchor ?? {};
  const isAboutFirst = first?.selector && first.selector === target.selector;
  return [
    { ...(isAboutFirst ? target : view), ...first },
    { ...view, ...second },
  ];
}

function standsIn(gap: Box, element: Element): boolean {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const width = Math.min(right, gap.right) - Math.max(left, gap.left);
  const height = Math.min(bottom, gap.bottom) - Math.max(top, gap.top);
  return width > TOUCH_SLACK && height > TOUCH_SLACK;
}

/** Backdrops, badges and sticky bars lie over a gap without being in it. */
function isInFlow(element: Element): boolean {
  return /^(static|relative)$/.test(getComputedStyle(element).position);
}

/** Whether something has been put between the two since. */
function isFilled(gap: Box, ends: Element[]): boolean {
  const neighbours = ends.flatMap((end) => [...(end.parentNode?.children ?? [])]);
  return neighbours.some(
    (other) => !ends.some((end) => other.contains(end)) && standsIn(gap, other) && isInFlow(other),
  );
}

function between(first: Resolution, second: Resolution, axis: Axis): Located {
  const hidden = [first, second].find(({ state }) => state === 'hidden');
  if (hidden) return { ...hidden, element: first.element };
  const [element, other] = [first.element, second.element];
  if (!element || !other) {
    // One doubtful end is no evidence of a gap.
    const left = element ? first : second;
    return left.state === 'exact' ? onElementAlone(left) : ORPHANED;
  }
  const gap = element.ownerDocument === other.ownerDocument && gapBox(element, other, axis);
  if (!gap) return onElementAlone(first);
  const found: Located = {
    element,
    state: 'exact',
    confidence: Math.min(first.confidence, second.confidence),
    place: { kind: 'gap', element, second: other, axis },
  };
  const isSure = first.state === 'exact' && second.state === 'exact' && !isFilled(gap, [element, other]);
  return isSure ? found : doubted(found);
}

/** A gap is found when both its ends are, and they are still neighbours. Its element is the first end. */
export const locateGaps: Locator = (targets, root) => {
  const ends = resolveElements(targets.flatMap(endsOf), root);
  return targets.map(({ gapAnchor }, index) =>
    between(ends[2 * index] ?? ORPHANED, ends[2 * index + 1] ?? ORPHANED, gapAnchor?.axis ?? 'vertical'),
  );
};
