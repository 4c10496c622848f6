import type { Point } from '../anchor/kinds/place.ts';

/** Up to this many pins in one spot stand in a row. More become a cluster. */
export const MAX_IN_A_ROW = 3;

export interface Spot extends Point {
  /** What the pin is on. */
  owner: unknown;
}

/**
 * Gathers pins that would cover each other, or the row of an earlier group. Those of different owners may
 * overlap by almost half, since on the lines of a list each is more use where it belongs.
 */
export function groupPins<Each extends Spot>(spots: Each[], size: number): [Each, ...Each[]][] {
  const groups: [Each, ...Each[]][] = [];
  for (const spot of spots) {
    const group = groups.find((members) => {
      const [{ x, y, owner }] = members;
      const reach = owner === spot.owner ? size : size / 2 + 2;
      const rowWidth = members.length > MAX_IN_A_ROW ? 0 : (members.length - 1) * size;
      return Math.abs(spot.y - y) < reach && spot.x > x - reach && spot.x < x + rowWidth + reach;
    });
    if (group) group.push(spot);
    else groups.push([spot]);
  }
  return groups;
}

/** Where pins stand side by side: a row, or a block if there are many, shifted to fit the window. */
export function sideBySide(
  start: Point,
  count: number,
  step: number,
  windowWidth: number,
): (index: number) => Point {
  const columns = Math.min(count, Math.max(2 * MAX_IN_A_ROW, Math.ceil(Math.sqrt(count))));
  const rows = Math.ceil(count / columns);
  const left = Math.max(0, Math.min(start.x, windowWidth - columns * step));
  // A block grows upwards where it can, away from what the pins point at.
  const rise = start.y >= (rows - 1) * step ? -step : step;
  return (index) => ({ x: left + (index % columns) * step, y: start.y + Math.floor(index / columns) * rise });
}
