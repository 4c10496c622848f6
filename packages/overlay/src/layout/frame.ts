import { guarded } from '../guarded.ts';
import { onPageChange } from '../host/onPageChange.ts';
import { onPageEvent } from '../host/pageRoots.ts';
import { state, subscribe } from '../state/store.ts';

type Step = (hasStateChanged: boolean) => unknown;

const steps: Step[] = [];
let isFrameRequested = false;

/** Runs after a change of state, and whenever something on the page may have moved. */
export function onLayout(step: Step): void {
  steps.push(guarded(step));
}

function layOut(hasStateChanged: boolean): void {
  for (const step of steps) step(hasStateChanged);
}

function layOutSoon(): void {
  if (isFrameRequested || (!state.anchors.size && !state.panel)) return;
  isFrameRequested = true;
  requestAnimationFrame(() => {
    isFrameRequested = false;
    layOut(false);
  });
}

/** Driven by events alone: an idle page runs no timer and no frame loop. */
export function followPage(): void {
  subscribe(() => layOut(true));
  onPageChange(layOutSoon);
  onPageEvent(['scroll', 'load', 'transitionend', 'animationend'], layOutSoon);
  window.addEventListener('resize', layOutSoon);
  document.fonts.addEventListener('loadingdone', layOutSoon);
  new ResizeObserver(layOutSoon).observe(document.documentElement);
}
