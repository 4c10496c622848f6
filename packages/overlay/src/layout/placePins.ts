import type { Box } from '../anchor/kinds/boxOf.ts';
import { type Pin, pins } from '../components/pins.ts';
import { guarded } from '../guarded.ts';
import { layer } from '../host/host.ts';
import { findCover } from './findCover.ts';
import { type Cause, scroller } from './frame.ts';
import { type Measured, measurePins, pinsWithin } from './measurePins.ts';
import { scrollsWith } from './nesting.ts';
import { clipPins, slidePins, standPins } from './standPins.ts';
import { visibleBox } from './visibleBox.ts';

/** A page that has not moved for this long is at rest, and every shortcut below is made good. */
const REST_MS = 400;
/** How long the list of pins near the window is trusted while the page keeps changing. */
const NEAR_LIST_MS = 150;
/** How often a page that never rests is searched for bars that lie over pins. */
const COVERS_MS = 1000;
/** After this many frames of nothing but scrolling, more are likely to follow. */
const FRAMES_BEFORE_GLIDE = 3;
/** In window heights. Showing a pin repaints the whole page, so a glide shows them well ahead and all at once. */
const GLIDE_REACH = 4;

/** While the window or a panel scrolls, `riders` move with it unmeasured. Only `others`, as in a sticky bar, are read. */
interface Glide {
  fromY: number;
  maxY: number;
  reach: number;
  width: number;
  /** The part of a panel that shows, outside which its riders must not. */
  port: Box | null;
  riders: Measured[];
  others: Pin[];
}

let glide: Glide | undefined;
let near = { pins: [] as Pin[], at: 0, scrollY: 0 };
let scrolled = { x: 0, y: 0, frames: 0, panel: scroller };
let movedAt = 0;
let coversAt = 0;
let isAwaitingRest = false;

function startGlide(fromY: number): Glide {
  const reach = GLIDE_REACH * innerHeight;
  const inReach = pinsWithin(pins.values(), reach + innerHeight);
  const riding = inReach.filter(({ place }) => place.kind !== 'page' && scrollsWith(place.element, scroller));
  const others = inReach.filter((pin) => !riding.includes(pin));
  const { scrollHeight, clientHeight } = scroller ?? document.scrollingElement ?? document.documentElement;
  return {
    fromY,
    maxY: scrollHeight - clientHeight,
    reach,
    width: layer.clientWidth,
    port: scroller && visibleBox(scroller, scroller.getBoundingClientRect()),
    riders: measurePins(riding, reach),
    others,
  };
}

/** Returns the writes. */
function readGlide(y: number): (() => void) | undefined {
  const before = glide;
  if (!glide || Math.abs(y - glide.fromY) > glide.reach) glide = startGlide(y);
  const { fromY, width, port, riders, others } = glide;
  if (glide === before && !others.length) return undefined;
  const apart = measurePins(others);
  const measured = [...riders.map((each) => ({ ...each, y: each.y + fromY - y })), ...apart];
  return () => {
    standPins(measured, width);
    clipPins(port, apart);
  };
}

function readPinsInView(y: number, isThorough: boolean): () => void {
  glide = undefined;
  const now = performance.now();
  if (isThorough || now - near.at > NEAR_LIST_MS || Math.abs(y - near.scrollY) > innerHeight / 2)
    near = { pins: pinsWithin(pins.values(), innerHeight / 2), at: now, scrollY: y };
  if (isThorough || now - coversAt > COVERS_MS) {
    coversAt = now;
    for (const { place } of near.pins) findCover(place);
  }
  const measured = measurePins(near.pins);
  const width = layer.clientWidth;
  return () => {
    standPins(measured, width);
    clipPins(null);
  };
}

function scrollPosition(): [x: number, y: number] {
  return [Math.round(scroller?.scrollLeft ?? scrollX), Math.round(scroller?.scrollTop ?? scrollY)];
}

/** In a panel that is zoomed or scaled, a pixel of scrolling is not a pixel on the screen. */
function canGlide(): boolean {
  return !scroller || Math.abs(scroller.getBoundingClientRect().height - scroller.offsetHeight) < 1;
}

const awaitRest: () => void = guarded(() => {
  // On a busy machine the timer can overtake the frame that would have told of more scrolling.
  const wait = scrollPosition()[1] === scrolled.y ? movedAt + REST_MS - performance.now() : REST_MS;
  isAwaitingRest = wait > 0 && pins.size > 0;
  if (isAwaitingRest) setTimeout(awaitRest, wait);
  else readPins('state')();
});

/** Reads where the pins in view belong, and returns the function that puts them there. */
export function readPins(cause: Cause): () => void {
  if (!pins.size) return () => standPins([], 0);
  if (cause !== 'state') {
    movedAt = performance.now();
    if (!isAwaitingRest) setTimeout(awaitRest, REST_MS);
    isAwaitingRest = true;
  }
  const [x, y] = scrollPosition();
  const [byX, byY] = scrolled.panel === scroller ? [scrolled.x - x, scrolled.y - y] : [0, 0];
  scrolled = { x, y, frames: cause === 'scroll' && byY && !byX ? scrolled.frames + 1 : 0, panel: scroller };
  const glides = scrolled.frames > FRAMES_BEFORE_GLIDE && (glide || canGlide());
  const write = glides ? readGlide(y) : readPinsInView(y, cause === 'state');
  // Pins that stand still would shake if the compositor moved their container ahead of them.
  const scroll = glide && !glide.others.length ? { y, max: glide.maxY, panel: scroller } : undefined;
  return () => {
    slidePins(byX, byY, scroll);
    write?.();
  };
}
