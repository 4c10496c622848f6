import { layer } from '../host/host.ts';
import { pinnedElement } from '../state/anchors.ts';
import { openThreadId } from '../state/panels.ts';
import { state } from '../state/store.ts';
import { moveTo } from './moveTo.ts';
import { type Box, visibleBox } from './visibleBox.ts';

export const PIN_SIZE = 28;
/** Only the pin's tip touches the element's corner, so the pin hides none of it. */
const TIP_OVERLAP = 4;
const PIN_GAP = 2;

function outlinedElement(): Element | null | undefined {
  const { panel, hoveredId } = state;
  if (panel?.kind === 'picker') return panel.hovered;
  if (panel?.kind === 'composer') return panel.element;
  return pinnedElement(hoveredId ?? openThreadId());
}

/** Pins on one element stand in a row, which grows inwards at the edge of the window. */
function placePins(pins: HTMLElement[], box: Box | null, windowWidth: number): void {
  const step = PIN_SIZE + PIN_GAP;
  pins.forEach((pin, index) => {
    pin.hidden = !box;
    if (!box) return;
    const rowStart = Math.min(box.right - TIP_OVERLAP, windowWidth - pins.length * step);
    moveTo(pin, rowStart + index * step, Math.max(PIN_GAP, box.top - PIN_SIZE + TIP_OVERLAP));
  });
}

function placeOutline(outline: HTMLElement, box: Box | null): void {
  outline.hidden = !box;
  if (!box) return;
  moveTo(outline, box.left, box.top);
  outline.style.width = `${box.right - box.left}px`;
  outline.style.height = `${box.bottom - box.top}px`;
}

/** Puts the pins and the outline on their elements. It reads all and then writes all, to lay out only once. */
export function placeMarks(): void {
  const pinsByElement = new Map<Element | null, HTMLElement[]>();
  for (const pin of layer.querySelectorAll<HTMLElement>('[data-margo-pin]')) {
    const element = pinnedElement(pin.dataset.margoPin);
    pinsByElement.set(element, [...(pinsByElement.get(element) ?? []), pin]);
  }
  const rows = [...pinsByElement].map(([element, pins]) => ({ pins, box: visibleBox(element) }));
  const outlined = visibleBox(outlinedElement());
  const windowWidth = layer.clientWidth;

  for (const { pins, box } of rows) placePins(pins, box, windowWidth);
  const outline = layer.querySelector<HTMLElement>('.outline');
  if (outline) placeOutline(outline, outlined);
}
