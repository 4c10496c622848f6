import { guarded } from '../guarded.ts';
import { host } from './host.ts';

export type PageRoot = Document | ShadowRoot;

const rootListeners: ((root: PageRoot) => void)[] = [];
const upgradeListeners: (() => void)[] = [];
const known = new WeakSet<PageRoot>([document]);
const awaitedTags = new WeakMap<Document, Set<string>>();
let roots: PageRoot[] = [document];

/** A custom element gets its shadow root when its definition arrives, which no observer reports. */
function awaitDefinition({ localName, ownerDocument }: Element): void {
  const awaited = awaitedTags.get(ownerDocument) ?? new Set();
  if (awaited.has(localName)) return;
  awaitedTags.set(ownerDocument, awaited.add(localName));
  guarded(async () => {
    await ownerDocument.defaultView?.customElements.whenDefined(localName);
    for (const listener of upgradeListeners) listener();
  })();
}

/** The document, its open shadow roots and its same-origin frames. It reads every element, so call it sparingly. */
export function findPageRoots(): PageRoot[] {
  roots = [document];
  for (const root of roots) {
    for (const element of root.querySelectorAll('*')) {
      const inner = element.shadowRoot ?? (element as HTMLIFrameElement).contentDocument;
      if (inner && element.localName !== host.localName) roots.push(inner);
      else if (element.localName.includes('-') && !inner && !element.matches(':defined'))
        awaitDefinition(element);
    }
    if (known.has(root)) continue;
    known.add(root);
    for (const listener of rootListeners) listener(root);
  }
  return roots;
}

/** Calls back for each root found so far, and for each that is found later. */
export function onEachRoot(listener: (root: PageRoot) => void): void {
  rootListeners.push(listener);
  roots.forEach(listener);
}

export function onUpgrade(listener: () => void): void {
  upgradeListeners.push(listener);
}

/** Events such as `scroll` leave neither a shadow root nor a frame, so each root is listened to. */
export function onPageEvent(types: string[], listener: (event: Event) => void): void {
  const safe = guarded(listener);
  onEachRoot((root) => {
    for (const type of types) root.addEventListener(type, safe, { capture: true, passive: true });
  });
}
