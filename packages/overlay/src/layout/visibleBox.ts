import type { Box } from '../anchor/kinds/boxOf.ts';
import { host } from '../host/host.ts';
import { drawnParent, frameOf, outOfFrame } from './nesting.ts';

export function overlap(a: Box, b: Box): Box | null {
  const left = Math.max(a.left, b.left);
  const top = Math.max(a.top, b.top);
  const right = Math.min(a.right, b.right);
  const bottom = Math.min(a.bottom, b.bottom);
  return left <= right && top <= bottom ? { left, top, right, bottom } : null;
}

/** While a modal dialog is open margo's host is inside it, and all else is behind. */
function isBehindModal(element: Element): boolean {
  let ancestor: Element | null = element;
  while (ancestor && ancestor !== host.parentNode) ancestor = drawnParent(ancestor);
  return !ancestor;
}

function clipped(whole: Box, element: Element, isContent: boolean, reach: number): Box | null {
  const { body, documentElement, defaultView: view } = element.ownerDocument;
  let box =
    view &&
    overlap(whole, { left: 0, top: -reach, right: view.innerWidth, bottom: view.innerHeight + reach });
  if (!box) return null;
  let position = isContent ? 'static' : getComputedStyle(element).position;
  for (let parent = isContent ? element : drawnParent(element); box && parent; parent = drawnParent(parent)) {
    if (position === 'fixed' || parent === body || parent === documentElement) break;
    const style = getComputedStyle(parent);
    // An absolutely placed element escapes the clipping of ancestors that it is not placed against.
    if (position === 'absolute' && style.position === 'static') continue;
    if (style.overflow !== 'visible' && !/^(contents|inline)$/.test(style.display))
      box = overlap(box, parent.getBoundingClientRect());
    position = style.position;
  }
  return box;
}

/**
 * The part of an element's box that is on screen, in margo's window: not scrolled away, clipped or behind a modal
 * dialog. Content, such as text, is clipped by the element itself too. `reach` extends the window up and down.
 */
export function visibleBox(element: Element, whole: Box, isContent = false, reach = 0): Box | null {
  const hasBox = isContent ? whole.right > whole.left : element.getClientRects().length;
  const frame = frameOf(element);
  const box = hasBox ? clipped(whole, element, isContent, frame ? 0 : reach) : null;
  if (!box) return null;
  if (frame) return visibleBox(frame, outOfFrame(box, frame), false, reach);
  return isBehindModal(element) ? null : box;
}
