import { guarded } from '../guarded.ts';
import { onPageChange } from '../host/onPageChange.ts';
import { onPageEvent } from '../host/pageRoots.ts';
import { state, subscribe } from '../state/store.ts';
import { placeMarks } from './placeMarks.ts';

const steps: (() => void)[] = [guarded(placeMarks)];
let isFrameRequested = false;

/** Runs after the pins are placed, whenever something on the page may have moved. */
export function onLayout(step: () => unknown): void {
  steps.push(guarded(step));
}

function layOut(): void {
  for (const step of steps) step();
}

function layOutSoon(): void {
  if (isFrameRequested || (!state.anchors.size && !state.panel)) return;
  isFrameRequested = true;
  requestAnimationFrame(() => {
    isFrameRequested = false;
    layOut();
  });
}

/** Driven by events alone: an idle page runs no timer and no frame loop. */
export function followPage(): void {
  subscribe(layOut);
  onPageChange(layOutSoon);
  onPageEvent(['scroll', 'load', 'transitionend', 'animationend'], layOutSoon);
  window.addEventListener('resize', layOutSoon);
  document.fonts.addEventListener('loadingdone', layOutSoon);
  new ResizeObserver(layOutSoon).observe(document.documentElement);
}
