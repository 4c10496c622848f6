/** The frame that shows an element's document, unless that is margo's own. */
export function frameOf({ ownerDocument }: Element): Element | null {
  return ownerDocument === document ? null : (ownerDocument.defaultView?.frameElement ?? null);
}
