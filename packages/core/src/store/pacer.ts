import { setImmediate as nextTurn } from 'node:timers/promises';

/** A page load takes the dev server hundreds of turns of the event loop, and each may wait this long. */
const SLICE_MS = 2;

/** Unlike `performance.now`, it loads nothing, which counts in a command's start. */
function now(): number {
  return process.uptime() * 1000;
}

/** For a loop over every comment: awaited at each step, it lets the dev server's own work in. */
export function pacer(): () => Promise<void> {
  let sliceStart = now();
  return async () => {
    if (now() - sliceStart < SLICE_MS) return;
    await nextTurn();
    sliceStart = now();
  };
}
