import { on } from 'node:events';
import { existsSync, readdirSync, watch } from 'node:fs';
import { join, sep } from 'node:path';
import { waitFor } from '../waitFor.ts';

export const PHASES = ['save', 'commit', 'publish'] as const;
export type Phase = (typeof PHASES)[number];

const PATIENCE_MS = 90_000;
const LOCKS: Record<Phase, string> = { save: 'write.lock', commit: 'commit.lock', publish: 'network.lock' };

/** Each phase runs under a lock of its own, which tells from outside where margo is. */
export function isIn(clone: string, phase: Phase): boolean {
  return existsSync(join(clone, '.git', 'margo', LOCKS[phase]));
}

/** Watches where polling could miss a short phase on a busy machine. Call it before the phase can end. */
export async function phaseBegins(clone: string, phase: Phase): Promise<void> {
  const watcher = watch(join(clone, '.git', 'margo'), { persistent: false });
  const signal = AbortSignal.timeout(PATIENCE_MS);
  try {
    if (isIn(clone, phase)) return;
    for await (const [, name] of on(watcher, 'change', { signal })) if (name === LOCKS[phase]) return;
  } catch (error) {
    throw signal.aborted ? new Error(`Waited in vain for margo to ${phase}.`) : error;
  } finally {
    watcher.close();
  }
}

export async function lengthOfNext(clone: string, phase: Phase): Promise<number> {
  await phaseBegins(clone, phase);
  const start = performance.now();
  await waitFor(`the ${phase} to end`, () => (isIn(clone, phase) ? ['its lock is held'] : []), {
    intervalMs: 5,
  });
  return performance.now() - start;
}

/** The lock files that git itself would heed. margo's own lie in its folder, and go stale. */
export function findGitLocks(gitDir: string): string[] {
  return readdirSync(gitDir, { recursive: true, encoding: 'utf8' })
    .filter((path) => path.endsWith('.lock') && !path.startsWith(`margo${sep}`))
    .map((path) => `${join(gitDir, path)} is left`);
}
