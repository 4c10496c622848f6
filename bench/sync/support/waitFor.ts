import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf } from '../../../packages/core/src/index.ts';

/** Asks until `findFaults` gives none and does not throw. Throws its last answer once patience runs out. */
export async function waitFor(
  what: string,
  findFaults: () => string[] | Promise<string[]>,
  { patienceMs = 90_000, intervalMs = 250 } = {},
): Promise<void> {
  const deadline = Date.now() + patienceMs;
  for (;;) {
    const faults = await Promise.resolve()
      .then(findFaults)
      .catch((error) => [messageOf(error)]);
    if (faults.length === 0) return;
    if (Date.now() > deadline) throw new Error(`Waited in vain for ${what}: ${faults.join('; ')}`);
    await sleep(intervalMs);
  }
}
