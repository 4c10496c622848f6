import type { Box } from '../anchor/kinds/boxOf.ts';
import { create, setAttributes } from '../components/dom.ts';
import { activePlace } from '../state/anchors.ts';
import type { Cause } from './frame.ts';
import { markOf } from './markOf.ts';
import { moveTo } from './moveTo.ts';
import { readPins } from './placePins.ts';

export const outline: HTMLElement = create('div', 'outline');
outline.hidden = true;

function placeOutline(box: Box | undefined, kind: string | undefined): void {
  setAttributes(outline, { hidden: box ? undefined : '', 'data-kind': kind });
  if (!box) return;
  moveTo(outline, box.left, box.top);
  outline.style.width = `${box.right - box.left}px`;
  outline.style.height = `${box.bottom - box.top}px`;
}

/** Puts the pins in view and the outline on their places. It reads all and then writes all, to lay out only once. */
export function placeMarks(cause: Cause): void {
  const placePins = readPins(cause);
  const active = activePlace();
  const isHighlighted = active?.kind === 'text' && 'highlights' in CSS;
  const outlined = isHighlighted ? undefined : markOf(active)?.box;
  placePins();
  placeOutline(outlined, active?.kind);
}
