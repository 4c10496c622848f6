import type { PageRoot } from './pageRoots.ts';

const sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();

/** A sheet can be adopted only in the document whose window made it. */
function sheetFor(owner: Document, css: string): CSSStyleSheet | undefined {
  const made = sheets.get(owner) ?? new Map<string, CSSStyleSheet>();
  sheets.set(owner, made);
  if (!made.has(css) && owner.defaultView) {
    const sheet = new owner.defaultView.CSSStyleSheet();
    sheet.replaceSync(css);
    made.set(css, sheet);
  }
  return made.get(css);
}

/** Adds a rule to the app's page without touching its DOM. Returns the way to take it back. */
export function lendStyles(root: PageRoot, css: string): () => void {
  const sheet = sheetFor(root.ownerDocument ?? root, css);
  if (sheet && !root.adoptedStyleSheets.includes(sheet))
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
  return () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((each) => each !== sheet);
  };
}
