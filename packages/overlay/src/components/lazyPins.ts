import { state, subscribe, update } from '../state/store.ts';

/** The matcher is most of margo's weight, and a page with no comments has no use for it. */
export function loadPinsWhenNeeded(): void {
  let isRequested = false;
  subscribe(async () => {
    if (isRequested || !(state.comments.length || state.panel)) return;
    isRequested = true;
    try {
      (await import('./pinLayer.ts')).startPins();
    } catch (error) {
      update({ loadFailed: true });
      throw error;
    }
  });
}
