import { loadPinsWhenNeeded } from './components/lazyPins.ts';
import { listenForDrags } from './components/moveToolbar.ts';
import { renderOverlay } from './components/overlay.ts';
import { guarded } from './guarded.ts';
import { keepOnTop } from './host/host.ts';
import { isolateEvents } from './host/isolateEvents.ts';
import { onPageChange } from './host/onPageChange.ts';
import { isServedAlready, takeOverFrames } from './host/outerMargo.ts';
import { listenForKeys } from './keyboard/listen.ts';
import { followPage } from './layout/frame.ts';
import { followLanguage } from './locales/followLanguage.ts';
import { interceptWhilePicking } from './picker/interceptPage.ts';
import { IS_PREVIEW } from './preview/isPreview.ts';
import { stayLive } from './state/live.ts';
import { resumeWriting } from './state/resumeWriting.ts';
import { followRoute } from './state/route.ts';
import { subscribe } from './state/store.ts';
import { trackReading } from './state/unread.ts';

function start(): void {
  if (isServedAlready()) return;
  const superseded = takeOverFrames();
  isolateEvents();
  renderOverlay();
  listenForDrags();
  keepOnTop();
  onPageChange(keepOnTop);
  followRoute();
  followLanguage();
  loadPinsWhenNeeded();
  if (!IS_PREVIEW) interceptWhilePicking();
  subscribe(renderOverlay);
  followPage();
  listenForKeys();
  trackReading();
  stayLive(superseded);
  if (!IS_PREVIEW) resumeWriting();
}

if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', guarded(start));
else guarded(start)();
