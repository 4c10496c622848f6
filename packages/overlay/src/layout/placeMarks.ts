import type { Box } from '../anchor/kinds/boxOf.ts';
import type { Point } from '../anchor/kinds/place.ts';
import { layer } from '../host/host.ts';
import { activePlace, placeOf } from '../state/anchors.ts';
import { markOf, PIN_SIZE } from './markOf.ts';
import { moveTo } from './moveTo.ts';

const PIN_STEP = PIN_SIZE + 2;

/** Pins of one element that would cover each other stand in a row, which turns back at the edge of the window. */
function freePoint(wanted: Point, taken: Point[], windowWidth: number): Point {
  const lastX = windowWidth - PIN_STEP;
  const point = { x: Math.max(0, Math.min(wanted.x, lastX)), y: wanted.y };
  let step = PIN_STEP;
  while (taken.some(({ x, y }) => Math.abs(x - point.x) < PIN_SIZE && Math.abs(y - point.y) < PIN_SIZE)) {
    if (point.x + step > lastX) step = -PIN_STEP;
    point.x += step;
  }
  return point;
}

function placeOutline(outline: HTMLElement, box: Box | undefined): void {
  outline.hidden = !box;
  if (!box) return;
  moveTo(outline, box.left, box.top);
  outline.style.width = `${box.right - box.left}px`;
  outline.style.height = `${box.bottom - box.top}px`;
}

/** Puts the pins and the outline on their places. It reads all and then writes all, to lay out only once. */
export function placeMarks(): void {
  const pins = [...layer.querySelectorAll<HTMLElement>('[data-margo-pin]')].map((button) => {
    const place = placeOf(button.dataset.margoPin);
    return { button, element: place?.element, mark: markOf(place) };
  });
  const active = activePlace();
  const isHighlighted = active?.kind === 'text' && 'highlights' in CSS;
  const outlined = isHighlighted ? undefined : markOf(active)?.box;
  const windowWidth = layer.clientWidth;

  const takenOn = new Map<Element | undefined, Point[]>();
  for (const { button, element, mark } of pins) {
    button.hidden = !mark?.pin;
    if (!mark?.pin) continue;
    const taken = takenOn.get(element) ?? [];
    const point = freePoint(mark.pin, taken, windowWidth);
    takenOn.set(element, [...taken, point]);
    button.toggleAttribute('data-below', mark.stance === 'below');
    moveTo(button, point.x, point.y);
  }
  const outline = layer.querySelector<HTMLElement>('.outline');
  if (outline) placeOutline(outline, outlined);
}
