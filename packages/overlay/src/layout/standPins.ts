import type { Box } from '../anchor/kinds/boxOf.ts';
import type { Point } from '../anchor/kinds/place.ts';
import { clusterButton, isSpread, removeClustersBut } from '../components/clusters.ts';
import { pinContainer, pinWindow } from '../components/pins.ts';
import { openThreadId } from '../state/panels.ts';
import { state } from '../state/store.ts';
import { groupPins, MAX_IN_A_ROW, sideBySide } from './groupPins.ts';
import { PIN_SIZE } from './markOf.ts';
import type { Measured } from './measurePins.ts';

const PIN_STEP = PIN_SIZE + 2;

const { ScrollTimeline } = window as {
  ScrollTimeline?: new (options: { source?: Element }) => AnimationTimeline;
};

type Scroll = { y: number; max: number; panel: Element | null };
type Stand = Point & { isBelow: boolean; isSpread: boolean; first?: Point };

/** The buttons that show, and where they stand in their container. */
let standing = new Map<HTMLElement, Stand>();
const containerAt: Point = { x: 0, y: 0 };
let clippedTo = '';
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
 * Moves every pin at once, with no repaint. Given how far the window or a panel is scrolled and can be, it leaves further
 * moves to the compositor where the browser can do that: pins then neither lag nor cost the main thread.
 */
export function slidePins(x: number, y: number, scroll?: Scroll): void {
  containerAt.x += x;
  containerAt.y += y;
  if (scroll && ScrollTimeline) {
    ride ??= pinContainer.animate(
      { transform: [containerTransform(scroll.y), containerTransform(scroll.y - scroll.max)] },
      { timeline: new ScrollTimeline(scroll.panel ? { source: scroll.panel } : {}), fill: 'both' },
    );
    return;
  }
  if (x || y || ride) pinContainer.style.transform = containerTransform();
  ride?.cancel();
  ride = undefined;
}

/** Pins that are placed ahead in a panel show only within it. Those that stand `apart` from it show as ever. */
export function clipPins(port: Box | null, apart: Point[] = []): void {
  const around = ({ left, top, right, bottom }: Box, sideways: number): string =>
    `M${left - sideways} ${top}H${right + sideways}V${bottom}H${left - sideways}Z`;
  // Room for a shadow, a badge, and the neighbours in a row.
  const holes = apart.map(({ x, y }) =>
    around({ left: x, top: y - PIN_SIZE / 2, right: x, bottom: y + 1.5 * PIN_SIZE }, MAX_IN_A_ROW * PIN_STEP),
  );
  const clip = port ? `path("${around(port, PIN_STEP)}${holes.join('')}")` : '';
  if (clip !== clippedTo) pinWindow.style.clipPath = clip;
  clippedTo = clip;
}

/** Shows these pins and no others. It writes only what differs, and reads no layout. */
export function standPins(measured: Measured[], windowWidth: number): void {
  const stands = arrange(measured, windowWidth);
  for (const [button, stand] of stands) {
    const before = standing.get(button);
    stand.x -= containerAt.x;
    stand.y -= containerAt.y;
    stand.first = before?.first ?? { x: stand.x, y: stand.y };
    if (!before) {
      // Without a transform of its own, a pin adds next to nothing to the work of a frame.
      Object.assign(button.style, {
        left: `${stand.x}px`,
        top: `${stand.y}px`,
        translate: '',
        willChange: '',
      });
      button.hidden = false;
    } else if (stand.x !== before.x || stand.y !== before.y) {
      button.style.translate = `${stand.x - stand.first.x}px ${stand.y - stand.first.y}px`;
      // One that moves by itself gets a layer, or each move would repaint the whole page.
      button.style.willChange = 'translate';
    }
    if (stand.isBelow !== before?.isBelow) button.toggleAttribute('data-below', stand.isBelow);
    if (stand.isSpread !== before?.isSpread) button.toggleAttribute('data-spread', stand.isSpread);
  }
  for (const [button, stand] of standing) {
    if (stands.has(button)) continue;
    // Reaching for a pin ends the hover that shows its element, and must not take the pin away.
    if (button.dataset.margoPin === state.hoveredId && button.matches(':hover')) stands.set(button, stand);
    else button.hidden = true;
  }
  standing = stands;
  removeClustersBut(stands);
}
