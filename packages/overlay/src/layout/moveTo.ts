/** Goes through the CSSOM, which a content security policy allows where it refuses a style attribute. */
export function moveTo(element: HTMLElement, x: number, y: number): void {
  element.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
}
