import type { Point } from '../anchor/kinds/place.ts';
import { shadow } from '../host/host.ts';
import type { PageRoot } from '../host/pageRoots.ts';
import { inWindow, viewportOf } from '../layout/nesting.ts';
import { seenAt } from './seenAt.ts';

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

/** The innermost element seen at a point, through open shadow roots and same-origin frames. None on margo itself. */
export function hitAt({ x, y }: Point, root: PageRoot = document): Hit | undefined {
  if (root === document && shadow.elementFromPoint(x, y)?.getRootNode() === shadow) return undefined;
  const element = seenAt({ x, y }, root);
  if (!element) return undefined;
  const { shadowRoot, contentDocument } = element as HTMLIFrameElement;
  let inner: Hit | undefined;
  // A shadow root also answers with what is around it, where a search must not go back in.
  if (shadowRoot && (root === document || element.getRootNode() === root))
    inner = hitAt({ x, y }, shadowRoot);
  if (contentDocument) {
    const viewport = viewportOf(element);
    inner = hitAt(
      { x: (x - viewport.x) / viewport.scale, y: (y - viewport.y) / viewport.scale },
      contentDocument,
    );
  }
  return inner ?? { element, x, y };
}
