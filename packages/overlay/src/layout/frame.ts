import { guarded } from '../guarded.ts';
import { onPageChange } from '../host/onPageChange.ts';
import { onPageEvent } from '../host/pageRoots.ts';
import { state, subscribe } from '../state/store.ts';

/** `scroll` is for a frame in which nothing happened but that the window or one panel scrolled, or the pointer came over something else. */
export type Cause = 'state' | 'page' | 'scroll';

type Step = (cause: Cause) => unknown;

/** The only sign that a `:hover` or `:focus-within` rule may have shown or hidden something. */
export const HOVER_AND_FOCUS: string[] = ['pointerover', 'focusin', 'focusout'];

const steps: Step[] = [];
let requestedFor: Cause | undefined;
/** The panel that scrolled last, or null for the window. */
export let scroller: HTMLElement | null = null;

/** Runs after a change of state, and whenever something on the page may have moved. */
export function onLayout(step: Step): void {
  steps.push(guarded(step));
}

function layOut(cause: Cause): void {
  for (const step of steps) step(cause);
}

function onFrame(): void {
  const cause = requestedFor ?? 'page';
  requestedFor = undefined;
  layOut(cause);
}

function layOutSoon(sign: object): void {
  if (!state.anchors.size && !state.panel) return;
  if (!requestedFor) requestAnimationFrame(onFrame);
  const { type, target } = sign as Partial<Event>;
  // Scrolling brings one thing after another under a pointer at rest.
  let isScroll = type === 'pointerover';
  if (type === 'scroll') {
    const panel = (target as Node).ownerDocument === document ? (target as HTMLElement) : null;
    isScroll = panel === scroller && (panel !== null || target === document);
    scroller = panel;
  }
  requestedFor = isScroll && requestedFor !== 'page' ? 'scroll' : 'page';
}

/** Driven by events alone: an idle page runs no timer and no frame loop. */
export function followPage(): void {
  subscribe(() => layOut('state'));
  onPageChange(layOutSoon);
  onPageEvent(['scroll', 'load', 'transitionend', 'animationend', ...HOVER_AND_FOCUS], layOutSoon);
  window.addEventListener('resize', layOutSoon);
  document.fonts.addEventListener('loadingdone', layOutSoon);
  new ResizeObserver(layOutSoon).observe(document.documentElement);
}
