import { drawnParent } from '../layout/nesting.ts';

const watched = new WeakSet<Node>();
/** In the order of opening, which is that of stacking. The browser has no such list to ask. */
let open: Element[] = [];

export function isModal(element: Element): boolean {
  return element.matches(':modal,:fullscreen');
}

export function isRaised(element: Element): boolean {
  return isModal(element) || Boolean((element as HTMLElement).popover && element.matches(':popover-open'));
}

/** Nothing that happens to a dialog or a popover in a shadow root is heard outside it. */
function watch(root: Node, onChange: () => void): void {
  if (watched.has(root)) return;
  watched.add(root);
  for (const type of ['toggle', 'focusin', 'fullscreenchange']) root.addEventListener(type, onChange, true);
  if (root !== document)
    new MutationObserver(onChange).observe(root, {
      subtree: true,
      childList: true,
      attributeFilter: ['open'],
    });
}

/** The document and the shadow roots around the focus, which a dialog takes when it opens. */
function rootsAroundFocus(own: Node): Set<ParentNode & Partial<DocumentOrShadowRoot>> {
  const roots = new Set<ParentNode>([document]);
  let element = document.activeElement;
  for (; element?.shadowRoot?.activeElement; ) element = element.shadowRoot.activeElement;
  for (; element; element = drawnParent(element)) roots.add(element.getRootNode() as ParentNode);
  roots.delete(own as ParentNode);
  return roots;
}

/** The app's open modal dialogs, popovers and full-screen element, highest last. Calls back when they may have changed. */
export function topLayer(onChange: () => void, own: Element): Element[] {
  const found = [...rootsAroundFocus(own.getRootNode())].flatMap((root) => {
    watch(root, onChange);
    return [root.fullscreenElement ?? [], ...root.querySelectorAll('dialog,[popover]')].flat();
  });
  open = [...new Set([...open, ...found])].filter(isRaised);
  return open;
}
