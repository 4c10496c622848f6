import type { ServerEvent } from '@margo/core/shared';
import { guarded } from '../guarded.ts';
import { routeUrl } from './request.ts';
import { state, update } from './store.ts';

const RECONNECT_DELAY_MS = 2000;
/** How long a tab waits to hear from the one that holds the stream, which may have closed, hung or been hidden. */
const PATIENCE_MS = 1000;

/** Between tabs. `claim` is when the sender took the stream; without it, the message asks whether anyone has it. */
interface Note {
  claim?: number;
  event?: ServerEvent | 'open';
}

/**
 * Browsers allow six connections to a host, and the app needs them. So all tabs share one stream: the tab shown
 * last holds it and passes on what it hears. Web Locks would be simpler, but plain HTTP has none.
 * 'open' means that events may have been missed. Returns the way to start again after a failure.
 */
export function shareStream(onEvent: (event: ServerEvent | 'open') => void, signal: AbortSignal): () => void {
  const tabs = new BroadcastChannel('margo');
  let stream: EventSource | undefined;
  let claim = 0;
  let timer: number | undefined;

  const tell = (note: Note): void => tabs.postMessage(note);
  const isAway = (): boolean => document.hidden || signal.aborted;
  const letGo = (next?: () => void, delay?: number): void => {
    clearTimeout(timer);
    stream?.close();
    stream = undefined;
    if (next) timer = window.setTimeout(guarded(next), delay);
  };
  const retry = (): void => {
    letGo(take, RECONNECT_DELAY_MS);
    update({ unreachable: true });
  };
  const pass = (event: ServerEvent | 'open'): void => {
    tell({ claim, event });
    onEvent(event);
  };
  const take = (): void => {
    letGo();
    if (isAway()) return;
    claim = Date.now() + Math.random();
    tell({ claim });
    stream = new EventSource(routeUrl('events'));
    stream.onopen = guarded(() => pass('open'));
    stream.onerror = guarded(retry);
    stream.onmessage = guarded(({ data }: MessageEvent<string>) => pass(JSON.parse(data)));
  };
  const ask = (): void => {
    tell({});
    letGo(take, PATIENCE_MS);
  };

  tabs.onmessage = guarded(({ data }: MessageEvent<Note>) => {
    if (isAway()) return;
    // A tab whose claim comes too late has yet to catch up, and one that has failed keeps to its retry.
    if (stream && (data.claim ?? 0) < claim) tell({ claim, event: data.claim ? 'open' : undefined });
    else if (data.claim && (stream || !state.unreachable)) letGo(ask, PATIENCE_MS);
    if (data.event) onEvent(data.event);
  });
  document.addEventListener('visibilitychange', guarded(take));
  signal.addEventListener('abort', take);
  take();
  return retry;
}
