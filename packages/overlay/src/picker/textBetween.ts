import { elementAround } from '../anchor/kinds/pageText.ts';
import type { Place } from '../anchor/kinds/place.ts';
import type { Hit } from './hitAt.ts';

export type Caret = [node: Node, offset: number];

/** People start a selection just before the first letter. */
const TEXT_SLACK = 6;
/** A click that slips selects one letter at most. */
const MIN_SELECTED_LENGTH = 2;

function isInField(node: Node): boolean {
  return Boolean(node.parentElement?.isContentEditable || node.parentElement?.closest('textarea,select'));
}

/** The place between two letters that is nearest to the pointer. There is none in a field. */
export function caretAt({ element, x, y }: Hit): Caret | undefined {
  const owner = element.ownerDocument;
  const root = element.getRootNode();
  const shadowRoots = [root === owner ? null : (root as ShadowRoot), element.shadowRoot].filter(
    (each) => each !== null,
  );
  const position = owner.caretPositionFromPoint?.(x, y, { shadowRoots });
  // Safari had only the older call until version 26.
  const range = position ? null : owner.caretRangeFromPoint?.(x, y);
  const node = position?.offsetNode ?? range?.startContainer;
  if (node?.nodeType !== Node.TEXT_NODE || isInField(node)) return undefined;
  return [node, position?.offset ?? range?.startOffset ?? 0];
}

export function isOnText([node]: Caret, { element, x, y }: Hit): boolean {
  const range = element.ownerDocument.createRange();
  range.selectNodeContents(node);
  return [...range.getClientRects()].some(
    ({ left, top, right, bottom }) =>
      x > left - TEXT_SLACK && x < right + TEXT_SLACK && y >= top && y <= bottom,
  );
}

function textPlace(range: Range): Place | undefined {
  const element = range.toString().trim().length >= MIN_SELECTED_LENGTH && elementAround(range);
  return element && !(element as HTMLElement).isContentEditable
    ? { kind: 'text', element, range }
    : undefined;
}

/** The text between two carets, dragged in either direction. The app's own selection is left as it is. */
export function textBetween(from: Caret, to: Caret): Place | undefined {
  if (from[0].getRootNode() !== to[0].getRootNode()) return undefined;
  const range = document.createRange();
  range.setStart(...from);
  range.collapse(true);
  if (range.comparePoint(...to) < 0) range.setStart(...to);
  else range.setEnd(...to);
  return textPlace(range);
}

/** What the person had selected before they pressed Pin. */
export function selectedText(documents: Document[]): Place | undefined {
  const selections = documents.map((each) => each.getSelection());
  const selection = selections.find((each) => each && !each.isCollapsed);
  return selection ? textPlace(selection.getRangeAt(0).cloneRange()) : undefined;
}
