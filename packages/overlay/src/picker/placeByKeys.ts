import type { Place, Point } from '../anchor/kinds/place.ts';
import { inWindow } from '../layout/nesting.ts';
import { areaBetween } from './areaBetween.ts';
import { elementPlace } from './elementPlace.ts';
import type { Tool } from './Picking.ts';
import { childrenOf, parentOf } from './relatives.ts';
import { textBetween } from './textBetween.ts';

function gapAfter(element: Element): Place | undefined {
  const parent = parentOf(element);
  const siblings = parent ? childrenOf(parent) : [];
  const second = siblings[siblings.indexOf(element) + 1];
  if (!second) return undefined;
  const isBeside = second.getBoundingClientRect().left >= element.getBoundingClientRect().right;
  return { kind: 'gap', element, second, axis: isBeside ? 'horizontal' : 'vertical' };
}

function areaOver(element: Element): Place {
  const { left, top, right, bottom } = inWindow(element);
  return areaBetween({ x: left, y: top }, { x: right, y: bottom });
}

/** What a tool makes of an element that was reached without a drag: its words, its box, or the space after it. */
export function placeByKeys(tool: Tool, element: Element, pointer: Point | undefined): Place {
  const whole = elementPlace(element, pointer);
  if (whole.kind === 'page' || tool === 'element') return whole;
  if (tool === 'area') return areaOver(element);
  return (
    (tool === 'gap' ? gapAfter(element) : textBetween([element, 0], [element, element.childNodes.length])) ??
    whole
  );
}
