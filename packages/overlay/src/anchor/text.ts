/** Enough to tell elements apart, and short enough to read in a comment file. */
const MAX_TEXT_LENGTH = 120;
const CUT_MARK = /(\.\.\.|…)$/;

// Comments get committed, so what a person typed into a field is never read.
const UNREAD =
  'script,style,noscript,template,textarea,select,[contenteditable]:not([contenteditable=false])';
const INLINE_TAGS = new Set(['a', 'b', 'code', 'em', 'i', 'mark', 'small', 'span', 'strong', 'sub', 'sup']);

function contentOf(element: Element, room: number): string {
  if (element.matches(UNREAD)) return '';
  let text = '';
  for (let node = element.firstChild; node && text.length <= room; node = node.nextSibling) {
    if (node.nodeType === Node.TEXT_NODE) text += node.nodeValue;
    if (node.nodeType === Node.ELEMENT_NODE) {
      const child = node as Element;
      const gap = INLINE_TAGS.has(child.localName) ? '' : ' ';
      text += gap + contentOf(child, room - text.length) + gap;
    }
    text = text.replace(/\s+/g, ' ');
  }
  return text;
}

function labelOf(element: Element): string {
  const field = element as Partial<HTMLInputElement>;
  const label = field.labels?.[0];
  return (
    element.getAttribute('aria-label') ||
    (element.matches('input:is([type=button],[type=submit],[type=reset])') && field.value) ||
    (label && contentOf(label, MAX_TEXT_LENGTH)) ||
    element.getAttribute('alt') ||
    element.getAttribute('placeholder') ||
    element.getAttribute('title') ||
    ''
  );
}

/** What a person would call the element: its text, else its label. Long text ends in "...". */
export function textOf(element: Element): string {
  const content = (element as HTMLElement).isContentEditable ? '' : contentOf(element, 2 * MAX_TEXT_LENGTH);
  const characters = [...(content.trim() || labelOf(element).replace(/\s+/g, ' ').trim())];
  return characters.slice(0, MAX_TEXT_LENGTH).join('') + (characters.length > MAX_TEXT_LENGTH ? '...' : '');
}

/** The text of the row or card around an element: the nearest ancestor that says more than it does. */
export function surroundingText(element: Element): string {
  const own = textOf(element);
  for (let parent = element.parentElement; parent; parent = parent.parentElement) {
    const text = textOf(parent.closest('td,th')?.parentElement ?? parent);
    if (text && text !== own) return text;
  }
  return '';
}

// Tools differ on the spaces between blocks, and on whether `text-transform` counts.
function comparable(text: string): string {
  return text.replace(/\s+/g, '').toLowerCase();
}

/** Recorded text that was cut short matches whatever starts with it. */
export function matchesText(actual: string, recorded: string): boolean {
  const start = comparable(recorded.replace(CUT_MARK, ''));
  return CUT_MARK.test(recorded) && start
    ? comparable(actual).startsWith(start)
    : comparable(actual) === comparable(recorded);
}
