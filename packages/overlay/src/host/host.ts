export const HOST_TAG = 'margo-overlay';

export const host: HTMLElement = document.createElement(HOST_TAG);
export const shadow: ShadowRoot = host.attachShadow({ mode: 'open' });

/** Holds all that margo draws. As a popover it is above any z-index, and out of reach of the app's `::backdrop`. */
export const layer: HTMLElement = shadow.appendChild(document.createElement('div'));
layer.className = 'layer';
layer.popover = 'manual';

/** Adopted sheets need no nonce under a content security policy. */
export function adoptStyles(...sources: string[]): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(sources.join(''));
  shadow.adoptedStyleSheets = [...shadow.adoptedStyleSheets, sheet];
}

/**
 * The host lives beside the body, where the app's layout and hydration do not meet it. While a modal dialog is
 * open it moves inside, because all else is inert.
 */
export function keepOnTop(): void {
  const parent = [...document.querySelectorAll('dialog:modal')].at(-1) ?? document.documentElement;
  if (host.parentNode === parent) return;
  parent.append(host);
  layer.showPopover?.();
}
