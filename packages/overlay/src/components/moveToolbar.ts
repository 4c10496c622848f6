import { guarded } from '../guarded.ts';
import { type Preferences, prefer } from '../state/preferences.ts';
import { toolbar } from './toolbar.ts';

const HANDLES = '.grip, [data-collapsed] .fold';
/** A finger wobbles by less than this many pixels during a tap. */
const DRAG_DISTANCE = 6;

const MOVES: Record<string, Partial<Preferences>> = {
  ArrowUp: { atTop: true },
  ArrowDown: { atTop: false },
  ArrowLeft: { atLeft: true },
  ArrowRight: { atLeft: false },
};

let press: { x: number; y: number } | undefined;
let wasDragged = false;

function handleOf({ target }: Event): Element | null {
  return (target as Element).closest(HANDLES);
}

function startDrag(event: PointerEvent): void {
  const handle = handleOf(event);
  wasDragged = false;
  press = handle && !event.button ? { x: event.clientX, y: event.clientY } : undefined;
  if (press) handle?.setPointerCapture(event.pointerId);
}

function follow({ clientX, clientY }: PointerEvent): void {
  if (!press) return;
  const [x, y] = [clientX - press.x, clientY - press.y];
  wasDragged ||= Math.hypot(x, y) > DRAG_DISTANCE;
  if (wasDragged) toolbar.style.translate = `${x}px ${y}px`;
}

function drop(): void {
  if (!press) return;
  press = undefined;
  const { left, top, width, height } = toolbar.getBoundingClientRect();
  toolbar.style.translate = '';
  if (wasDragged) prefer({ atTop: 2 * top + height < innerHeight, atLeft: 2 * left + width < innerWidth });
}

function ignoreClickAfterDrag(event: MouseEvent): void {
  // A click made with a key counts no presses.
  if (wasDragged && event.detail) event.stopPropagation();
}

function moveByKey(event: KeyboardEvent): void {
  const move = MOVES[event.key];
  if (!move || !handleOf(event)) return;
  event.preventDefault();
  prefer(move);
}

/** The toolbar snaps to a corner, where no change of window size can lose it. */
export function listenForDrags(): void {
  toolbar.addEventListener('pointerdown', guarded(startDrag));
  toolbar.addEventListener('pointermove', guarded(follow));
  toolbar.addEventListener('pointerup', guarded(drop));
  toolbar.addEventListener('pointercancel', guarded(drop));
  toolbar.addEventListener('click', guarded(ignoreClickAfterDrag), true);
  toolbar.addEventListener('keydown', guarded(moveByKey));
}
