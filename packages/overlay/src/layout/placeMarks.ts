import type { Box } from '../anchor/kinds/boxOf.ts';
import type { Point } from '../anchor/kinds/place.ts';
import { clusterButton, isSpread, removeClustersBut } from '../components/clusters.ts';
import { create, setAttributes } from '../components/dom.ts';
import { type Pin, pinContainer, pins } from '../components/pins.ts';
import { layer } from '../host/host.ts';
import { activePlace } from '../state/anchors.ts';
import { openThreadId } from '../state/panels.ts';
import { groupPins, MAX_IN_A_ROW, type Spot, sideBySide } from './groupPins.ts';
import { mayBeInView } from './inView.ts';
import { markOf, PIN_SIZE } from './markOf.ts';
import { moveTo } from './moveTo.ts';

const PIN_STEP = PIN_SIZE + 2;

type Measured = Spot & { pin: Pin; isBelow: boolean };
type Stand = Point & { isBelow: boolean; isSpread: boolean };

export const outline: HTMLElement = create('div', 'outline');
outline.hidden = true;

/** The buttons that show, and where they stand in the window. */
let standing = new Map<HTMLElement, Stand>();
let containerAt: Point = { x: 0, y: 0 };

function measurePins(): Measured[] {
  const measured: Measured[] = [];
  for (const pin of pins.values()) {
    const mark = mayBeInView(pin.place) ? markOf(pin.place) : null;
    if (!mark?.pin) continue;
    const [x, y] = [Math.round(mark.pin.x), Math.round(mark.pin.y)];
    measured.push({ x, y, pin, owner: pin.place.element, isBelow: mark.stance === 'below' });
  }
  return measured;
}

/** A cluster's button stands for its pins, except that of the open thread, which stands beside it. */
function arrange(measured: Measured[], windowWidth: number): Map<HTMLElement, Stand> {
  const stands = new Map<HTMLElement, Stand>();
  for (const group of groupPins(measured, PIN_SIZE)) {
    const [first] = group;
    const members = group.map(({ pin }) => pin);
    const isCrowd = members.length > MAX_IN_A_ROW;
    const isFolded = isCrowd && !isSpread(members);
    const buttons = members
      .filter(({ id }) => !isFolded || id === openThreadId())
      .map(({ button }) => button);
    if (isFolded) buttons.push(clusterButton(first.pin, members));
    const pointOf = sideBySide(first, buttons.length, PIN_STEP, windowWidth);
    for (const [index, button] of buttons.entries())
      stands.set(button, { ...pointOf(index), isBelow: first.isBelow, isSpread: isCrowd && !isFolded });
  }
  return stands;
}

/** Pins mostly move as one, so their container moves with the first, and only those that differ are written to. */
function movePins(stands: Map<HTMLElement, Stand>): void {
  let shift: Point | undefined;
  for (const [button, { x, y, isBelow, isSpread }] of stands) {
    const before = standing.get(button);
    if (!before) continue;
    shift ??= { x: x - before.x, y: y - before.y };
    if (x - before.x !== shift.x || y - before.y !== shift.y)
      moveTo(button, x - containerAt.x - shift.x, y - containerAt.y - shift.y);
    if (isBelow !== before.isBelow) button.toggleAttribute('data-below', isBelow);
    if (isSpread !== before.isSpread) button.toggleAttribute('data-spread', isSpread);
  }
  if (shift?.x || shift?.y) {
    containerAt = { x: containerAt.x + shift.x, y: containerAt.y + shift.y };
    moveTo(pinContainer, containerAt.x, containerAt.y);
  }
}

function showAndHidePins(stands: Map<HTMLElement, Stand>): void {
  for (const button of standing.keys()) if (!stands.has(button)) button.hidden = true;
  for (const [button, { x, y, isBelow, isSpread }] of stands) {
    if (standing.has(button)) continue;
    button.hidden = false;
    button.toggleAttribute('data-below', isBelow);
    button.toggleAttribute('data-spread', isSpread);
    moveTo(button, x - containerAt.x, y - containerAt.y);
  }
  removeClustersBut(new Set(stands.keys()));
}

function placeOutline(box: Box | undefined, kind: string | undefined): void {
  setAttributes(outline, { hidden: box ? undefined : '', 'data-kind': kind });
  if (!box) return;
  moveTo(outline, box.left, box.top);
  outline.style.width = `${box.right - box.left}px`;
  outline.style.height = `${box.bottom - box.top}px`;
}

/** Puts the pins in view and the outline on their places. It reads all and then writes all, to lay out only once. */
export function placeMarks(): void {
  const measured = measurePins();
  const active = activePlace();
  const isHighlighted = active?.kind === 'text' && 'highlights' in CSS;
  const outlined = isHighlighted ? undefined : markOf(active)?.box;
  const windowWidth = measured.length && layer.clientWidth;

  const stands = arrange(measured, windowWidth);
  movePins(stands);
  showAndHidePins(stands);
  standing = stands;
  placeOutline(outlined, active?.kind);
}
