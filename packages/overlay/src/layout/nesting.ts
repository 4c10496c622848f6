import { frameOf } from '../anchor/frameOf.ts';
import type { Box } from '../anchor/kinds/boxOf.ts';
import type { Point } from '../anchor/kinds/place.ts';

/** Where a frame's viewport starts in the document around it, and how much it is zoomed or scaled. */
export function viewportOf(frame: Element): Point & { scale: number } {
  const { left, top, width } = frame.getBoundingClientRect();
  const { paddingLeft, paddingTop } = getComputedStyle(frame);
  const scale = width / (frame as HTMLElement).offsetWidth || 1;
  return {
    x: left + (frame.clientLeft + Number.parseFloat(paddingLeft)) * scale,
    y: top + (frame.clientTop + Number.parseFloat(paddingTop)) * scale,
    scale,
  };
}

export function outOfFrame({ left, top, right, bottom }: Box, frame: Element): Box {
  const { x, y, scale } = viewportOf(frame);
  return {
    left: x + left * scale,
    top: y + top * scale,
    right: x + right * scale,
    bottom: y + bottom * scale,
  };
}

/** Takes a box from the viewport of an element's document to that of margo's window. */
export function inWindow(element: Element, box: Box = element.getBoundingClientRect()): Box {
  const frame = frameOf(element);
  return frame ? inWindow(frame, outOfFrame(box, frame)) : box;
}

/** The parent as the page is drawn: through slots and out of shadow roots. */
export function drawnParent(element: Element): Element | null {
  return (
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null
  );
}

/** The sticky or fixed element that keeps this one from scrolling with the page, or with a `panel` around it. */
export function holderOf(element: Element | null, panel?: Element | null): Element | null {
  if (!element || element === panel) return null;
  return /fixed|sticky/.test(getComputedStyle(element).position)
    ? element
    : holderOf(drawnParent(element) ?? frameOf(element), panel);
}

/** Whether an element moves by just as much as a panel scrolls, or the window for null. */
export function scrollsWith(element: Element, panel: HTMLElement | null): boolean {
  if (holderOf(element, panel)) return false;
  let inner: Element | null = element;
  for (; panel && inner && inner !== panel; inner = drawnParent(inner)) {
    const isPlacedOutside = !panel.contains((inner as HTMLElement).offsetParent);
    if (isPlacedOutside && getComputedStyle(inner).position === 'absolute') return false;
  }
  return !panel || inner === panel;
}
