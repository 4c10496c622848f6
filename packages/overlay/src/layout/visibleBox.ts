import { frameOf } from '../anchor/frameOf.ts';
import type { Box } from '../anchor/kinds/boxOf.ts';
import { modal } from '../host/host.ts';
import { isRaised } from '../host/topLayer.ts';
import { scroller } from './frame.ts';
import { drawnParent, outOfFrame } from './nesting.ts';

export function overlap(a: Box, b: Box): Box | null {
  const left = Math.max(a.left, b.left);
  const top = Math.max(a.top, b.top);
  const right = Math.min(a.right, b.right);
  const bottom = Math.min(a.bottom, b.bottom);
  return left <= right && top <= bottom ? { left, top, right, bottom } : null;
}

/** For an element, the sticky or fixed bar that it was last seen under. */
export const covers: WeakMap<Element, Element> = new WeakMap();

function besideCover(box: Box, element: Element): Box | null {
  const bar = covers.get(element)?.getBoundingClientRect();
  if (!bar || !overlap(box, bar)) return box;
  return overlap(box, bar.top > box.top ? { ...box, bottom: bar.top } : { ...box, top: bar.bottom });
}

/** How dialog libraries mark the rest of the page. */
const SET_ASIDE = 'body>[aria-hidden=true],[data-aria-hidden],[inert]';

function isBehindModal(element: Element): boolean {
  if (!modal) {
    const dialogs = element.closest(SET_ASIDE) ? document.querySelectorAll('[role$=dialog]') : [];
    return [...dialogs].some((dialog) => !dialog.closest(SET_ASIDE) && dialog.getClientRects().length);
  }
  let ancestor: Element | null = element;
  while (ancestor && ancestor !== modal) ancestor = drawnParent(ancestor);
  return !ancestor;
}

/** An element that is out of the flow escapes the clipping of ancestors that it is not placed against. */
function escapes(position: string, ancestor: CSSStyleDeclaration): boolean {
  if (position !== 'fixed' && (position !== 'absolute' || ancestor.position !== 'static')) return false;
  return [ancestor.transform, ancestor.translate, ancestor.scale, ancestor.filter].every(
    (each) => each === 'none',
  );
}

function clipped(whole: Box, element: Element, isContent: boolean, reach: number): Box | null {
  const { body, documentElement, defaultView: view } = element.ownerDocument;
  let box =
    view &&
    overlap(whole, { left: 0, top: -reach, right: view.innerWidth, bottom: view.innerHeight + reach });
  if (!box) return null;
  let position = isContent ? 'static' : getComputedStyle(element).position;
  let inner = element;
  let slack = 0;
  for (let parent = isContent ? element : drawnParent(element); box && parent; parent = drawnParent(parent)) {
    if (parent === body || parent === documentElement) break;
    // Nothing clips what is in the top layer.
    if (inner !== parent && /fixed|absolute/.test(position) && isRaised(inner)) break;
    const style = getComputedStyle(parent);
    if (escapes(position, style)) continue;
    if (parent === scroller) slack = reach;
    if (style.overflow !== 'visible' && !/^(contents|inline)$/.test(style.display)) {
      const { left, top, right, bottom } = parent.getBoundingClientRect();
      box = overlap(box, { left, top: top - slack, right, bottom: bottom + slack });
    }
    position = style.position;
    inner = parent;
  }
  return box;
}

/**
 * The part of an element's box that is on screen, in margo's window: not scrolled away, clipped, under a bar or behind
 * a modal dialog. Content, such as text, is clipped by the element itself too.
 * `reach` extends the window, and the panel that is scrolling, up and down.
 */
export function visibleBox(element: Element, whole: Box, isContent = false, reach = 0): Box | null {
  const hasBox = isContent ? whole.right > whole.left : element.getClientRects().length;
  const frame = frameOf(element);
  const box = hasBox ? clipped(whole, element, isContent, frame ? 0 : reach) : null;
  if (!box) return null;
  if (frame) return visibleBox(frame, outOfFrame(box, frame), false, reach);
  if (isBehindModal(element)) return null;
  return reach ? box : besideCover(box, element);
}
