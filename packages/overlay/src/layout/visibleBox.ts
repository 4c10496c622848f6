import { host } from '../host/host.ts';

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

function overlap(a: Box, b: Box): Box | null {
  const left = Math.max(a.left, b.left);
  const top = Math.max(a.top, b.top);
  const right = Math.min(a.right, b.right);
  const bottom = Math.min(a.bottom, b.bottom);
  return left <= right && top <= bottom ? { left, top, right, bottom } : null;
}

/** The part of an element that is on screen: not scrolled away, clipped or behind a modal dialog. */
export function visibleBox(element: Element | null | undefined): Box | null {
  if (!element?.getClientRects().length || !host.parentNode?.contains(element)) return null;
  let box = overlap(element.getBoundingClientRect(), {
    left: 0,
    top: 0,
    right: innerWidth,
    bottom: innerHeight,
  });
  if (!box) return null;
  let { position } = getComputedStyle(element);
  for (let parent = element.parentElement; box && parent; parent = parent.parentElement) {
    if (position === 'fixed' || parent === document.body || parent === document.documentElement) break;
    const style = getComputedStyle(parent);
    // An absolutely placed element escapes the clipping of ancestors that it is not placed against.
    if (position === 'absolute' && style.position === 'static') continue;
    if (style.overflow !== 'visible' && style.display !== 'contents')
      box = overlap(box, parent.getBoundingClientRect());
    position = style.position;
  }
  return box;
}
