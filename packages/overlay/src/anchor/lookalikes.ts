import { hasRole } from './role.ts';
import { matchesText, textOf } from './text.ts';

export type Root = Document | Element | ShadowRoot;

export function elementsWithRole(root: Root, role: string | undefined): Element[] {
  const scope = root.nodeType === Node.DOCUMENT_NODE ? (root as Document).body : root;
  return [...(scope?.querySelectorAll('*') ?? [])].filter((element) => hasRole(element, role));
}

/** Every element that has this text and role. */
export function lookalikes(root: Root, text: string, role: string | undefined): Element[] {
  const matches = elementsWithRole(root, role).filter((element) => matchesText(textOf(element), text));
  // Without a role every wrapper matches too; the innermost element is the one that was meant.
  return role ? matches : matches.filter((element, index) => !element.contains(matches[index + 1] ?? null));
}
