import { renderOverlay } from './components/overlay.ts';
import { pickWhileAsked } from './components/picker.ts';
import { guarded } from './guarded.ts';
import { HOST_TAG, keepOnTop } from './host/host.ts';
import { isolateEvents } from './host/isolateEvents.ts';
import { onPageChange } from './host/onPageChange.ts';
import { followPage } from './layout/frame.ts';
import { trackAnchors } from './state/anchors.ts';
import { stayLive } from './state/live.ts';
import { followRoute } from './state/route.ts';
import { subscribe } from './state/store.ts';

function start(): void {
  if (document.querySelector(HOST_TAG)) return;
  isolateEvents();
  renderOverlay();
  keepOnTop();
  onPageChange(keepOnTop);
  followRoute();
  trackAnchors();
  subscribe(pickWhileAsked);
  subscribe(renderOverlay);
  followPage();
  stayLive();
}

if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', guarded(start));
else guarded(start)();
