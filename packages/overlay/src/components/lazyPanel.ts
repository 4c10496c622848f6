import { guarded } from '../guarded.ts';
import { loadOnDemand, type OnDemand } from '../loadOnDemand.ts';
import { state, update } from '../state/store.ts';

let panels: OnDemand | undefined;
let isRequested = false;

const load = guarded(async () => {
  isRequested = true;
  try {
    panels = await loadOnDemand();
    update({ loadFailed: false });
  } catch (error) {
    isRequested = false;
    update({ panel: null, loadFailed: true });
    throw error;
  }
});

/** Draws the open panel, whose code is fetched on first use. */
export function drawPanel(container: HTMLElement): void {
  if (state.panel && !isRequested) load();
  panels?.renderPanel(container);
}
