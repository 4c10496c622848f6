import { guarded } from '../guarded.ts';
import { extendGate } from './gate.ts';
import { isModal, topLayer } from './topLayer.ts';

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

/** The modal dialog or full-screen element that has made the rest of the page inert. */
export let modal: Element | undefined;

let highest: Element | undefined;
let isWithdrawn = false;

/** Zoom is the one inherited effect that no reset on the host undoes. */
const undoZoom = guarded(() => {
  layer.style.zoom = '';
  layer.style.zoom = `${1 / (layer.currentCSSZoom || 1)}`;
});
// The layer fills the window, so a new zoom is a new size. A resize made within the callback would raise an error.
new ResizeObserver(() => requestAnimationFrame(undoZoom)).observe(layer);

/** A video, a canvas or a frame shows no children. */
function needsHostInside(element: Element): boolean {
  return isModal(element)
    ? !element.matches('video,canvas,iframe,img,svg')
    : (element as HTMLElement).popover === 'auto';
}

function moveInto(parent: ParentNode): void {
  const focused = shadow.activeElement as HTMLElement | null;
  if (host.parentNode === parent) layer.hidePopover?.();
  else parent.append(host);
  layer.showPopover?.();
  focused?.focus({ preventScroll: true });
  const root = host.getRootNode();
  if (root !== document) extendGate(root);
}

/**
 * The host lives beside the body, where the app's layout and hydration do not meet it. It moves into a modal dialog
 * or a full-screen element, as all else is inert, and into a popover that a press elsewhere would dismiss.
 */
export const keepOnTop: () => void = guarded(() => {
  if (isWithdrawn) return;
  const open = topLayer(keepOnTop, layer);
  modal = open.filter(isModal).at(-1);
  const holder = open.filter(needsHostInside).at(-1);
  const parent = holder?.shadowRoot ?? holder ?? document.documentElement;
  const hasRisen = open.at(-1) !== highest;
  highest = open.at(-1);
  if (host.parentNode !== parent || hasRisen) moveInto(parent);
  // Dialog libraries put these on all that is beside the dialog.
  for (const name of ['inert', 'aria-hidden']) host.removeAttribute(name);
});

export function withdraw(): void {
  isWithdrawn = true;
  host.remove();
}
