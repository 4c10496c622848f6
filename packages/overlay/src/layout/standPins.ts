import type { Point } from '../anchor/kinds/place.ts';
import { clusterButton, isSpread, removeClustersBut } from '../components/clusters.ts';
import { pinContainer } from '../components/pins.ts';
import { openThreadId } from '../state/panels.ts';
import { state } from '../state/store.ts';
import { groupPins, MAX_IN_A_ROW, sideBySide } from './groupPins.ts';
import { PIN_SIZE } from './markOf.ts';
import type { Measured } from './measurePins.ts';

const PIN_STEP = PIN_SIZE + 2;

const { ScrollTimeline } = window as { ScrollTimeline?: new () => AnimationTimeline };

type Scroll = { y: number; max: number };
type Stand = Point & { isBelow: boolean; isSpread: boolean };

/** The buttons that show, and where they stand in their container. */
let standing = new Map<HTMLElement, Stand>();
const containerAt: Point = { x: 0, y: 0 };
let ride: Animation | undefined;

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

function containerTransform(byY = 0): string {
  return `translate(${containerAt.x}px,${containerAt.y + byY}px)`;
}

/**
 * Moves every pin at once, with no repaint. Given how far the window is scrolled and can be, it leaves further
 * moves to the compositor where the browser can do that: pins then neither lag nor cost the main thread.
 */
export function slidePins(x: number, y: number, scroll?: Scroll): void {
  containerAt.x += x;
  containerAt.y += y;
  if (scroll && ScrollTimeline) {
    ride ??= pinContainer.animate(
      { transform: [containerTransform(scroll.y), containerTransform(scroll.y - scroll.max)] },
      { timeline: new ScrollTimeline(), fill: 'both' },
    );
    return;
  }
  if (x || y || ride) pinContainer.style.transform = containerTransform();
  ride?.cancel();
  ride = undefined;
}

/** Shows these pins and no others. It writes only what differs, and reads no layout. */
export function standPins(measured: Measured[], windowWidth: number): void {
  const stands = arrange(measured, windowWidth);
  for (const [button, stand] of stands) {
    const before = standing.get(button);
    stand.x -= containerAt.x;
    stand.y -= containerAt.y;
    if (stand.x !== before?.x || stand.y !== before.y) {
      button.style.translate = `${stand.x}px ${stand.y}px`;
      // One that moves by itself gets a layer, or each move would repaint the whole page.
      if (before) button.style.willChange = 'translate';
    }
    if (!before) button.hidden = false;
    if (stand.isBelow !== before?.isBelow) button.toggleAttribute('data-below', stand.isBelow);
    if (stand.isSpread !== before?.isSpread) button.toggleAttribute('data-spread', stand.isSpread);
  }
  for (const [button, stand] of standing) {
    if (stands.has(button)) continue;
    // Reaching for a pin ends the hover that shows its element, and must not take the pin away.
    if (button.dataset.margoPin === state.hoveredId && button.matches(':hover')) stands.set(button, stand);
    else {
      button.hidden = true;
      button.style.willChange = '';
    }
  }
  standing = stands;
  removeClustersBut(stands);
}
