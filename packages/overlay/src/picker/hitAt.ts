import type { Point } from '../anchor/kinds/place.ts';
import { host } from '../host/host.ts';
import { inWindow, viewportOf } from '../layout/nesting.ts';

/** An element, and a point in the viewport of its own document. */
export interface Hit extends Point {
  element: Element;
}

/** Where a pointer event happened in margo's window, whichever frame it came from. */
export function pointOf({ clientX: x, clientY: y, view }: PointerEvent): Point {
  const root = (view ?? window).document.documentElement;
  const { left, top } = inWindow(root, { left: x, top: y, right: x, bottom: y });
  return { x: left, y: top };
}

/** The innermost element at a point, through open shadow roots and same-origin frames. None on margo itself. */
export function hitAt({ x, y }: Point, root: DocumentOrShadowRoot = document): Hit | undefined {
  const element = root.elementFromPoint(x, y);
  if (!element || element === host) return undefined;
  const { shadowRoot, contentDocument } = element as HTMLIFrameElement;
  let inner: Hit | undefined;
  if (shadowRoot && shadowRoot !== root) inner = hitAt({ x, y }, shadowRoot);
  if (contentDocument) {
    const viewport = viewportOf(element);
    inner = hitAt(
      { x: (x - viewport.x) / viewport.scale, y: (y - viewport.y) / viewport.scale },
      contentDocument,
    );
  }
  return inner ?? { element, x, y };
}
