// The toolbar and the pins are plain DOM, so that Lit is fetched only with the first panel.
import { guarded } from '../guarded.ts';
import { ICON_PATHS } from './iconPaths.ts';

const SVG = 'http://www.w3.org/2000/svg';

export function create(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children);
  return element;
}

export function createButton(className: string, onClick: () => unknown, ...children: Node[]): HTMLElement {
  const button = create('button', className, ...children);
  button.addEventListener('click', guarded(onClick));
  return button;
}

/** `undefined` removes an attribute. One that is right already is left alone, which spares a style pass. */
export function setAttributes(element: Element, values: Record<string, string | boolean | undefined>): void {
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) element.removeAttribute(name);
    else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`);
  }
}

export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function setIcon(svg: Element, name: keyof typeof ICON_PATHS): void {
  setAttributes(svg.firstChild as Element, { d: ICON_PATHS[name] });
}

export function createIcon(name: keyof typeof ICON_PATHS): Element {
  const svg = document.createElementNS(SVG, 'svg');
  setAttributes(svg, { viewBox: '0 0 16 16', 'aria-hidden': true });
  svg.append(document.createElementNS(SVG, 'path'));
  setIcon(svg, name);
  return svg;
}
