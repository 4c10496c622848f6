import { setImmediate as nextTurn } from 'node:timers/promises';

/** A page load takes the dev server hundreds of turns of the event loop, and each may wait this long. */
const SLICE_MS = 2;

/** For a loop over every comment: awaited at each step, it lets the dev server's own work in. */
export function pacer(): () => Promise<void> {
  let sliceStart = performance.now();
  return async () => {
    if (performance.now() - sliceStart < SLICE_MS) return;
    await nextTurn();
    sliceStart = performance.now();
  };
}
