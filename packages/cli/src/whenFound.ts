import { setTimeout as sleep } from 'node:timers/promises';
import type { Workspace } from '@margo/core';

/** No event tells that a lease has expired, or that the config or the hour has changed. */
const LOOK_AGAIN_MS = 1000;

/** Looks again after each change until `find` gives something; null if stopped first. The workspace must be started. */
export async function whenFound<Found>(
  workspace: Workspace,
  signal: AbortSignal,
  find: () => Promise<Found | null>,
): Promise<Found | null> {
  while (!signal.aborted) {
    const change = new AbortController();
    const wake = (): void => change.abort();
    const unsubscribe = workspace.subscribe(({ type }) => type === 'comment' && wake());
    signal.addEventListener('abort', wake);
    try {
      const found = await find();
      if (found) return found;
      await sleep(LOOK_AGAIN_MS, undefined, { signal: change.signal }).catch(() => {});
    } finally {
      unsubscribe();
      signal.removeEventListener('abort', wake);
    }
  }
  return null;
}
