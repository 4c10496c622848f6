import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { hasCode, MargoError } from '../MargoError.ts';

/** A holder refreshes its lock every second, so one this old belongs to a process that was killed. */
const STALE_MS = 5000;
/** How long a save waits for the write lock: several times what it takes to outlast a killed holder. */
export const WRITE_PATIENCE_MS = 30_000;

function ignoreSignal(): void {}

/** Node lets a write past `ulimit -f` fail as any other. The lock library would end the process, unless someone listens. */
function surviveFileSizeLimit(): void {
  if (!process.listeners('SIGXFSZ').includes(ignoreSignal)) process.on('SIGXFSZ', ignoreSignal);
}

/** One task at a time, across this process and every other. */
export class Lock {
  readonly #path: string;
  readonly #patienceMs: number;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(path: string, patienceMs: number) {
    this.#path = path;
    this.#patienceMs = patienceMs;
  }

  run<T>(task: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(async () => {
      const release = await this.#acquire();
      try {
        return await task();
      } finally {
        // Fails only for a lock that was taken over, which is no longer ours to release.
        await release().catch(() => {});
      }
    });
    this.#queue = result.catch(() => {});
    return result;
  }

  async #acquire(): Promise<() => Promise<void>> {
    // Loaded here because commands that only read never need it.
    const { default: lockfile } = await import('proper-lockfile');
    surviveFileSizeLimit();
    const deadline = Date.now() + this.#patienceMs;
    for (let wait = 2; Date.now() < deadline; wait = Math.min(wait * 1.5, 50)) {
      try {
        // The default for a lock that was taken over is to throw, which would end the app's dev server.
        return await lockfile.lock(this.#path, {
          realpath: false,
          stale: STALE_MS,
          update: 1000,
          onCompromised() {},
        });
      } catch (error) {
        if (hasCode(error, 'ENOENT')) await mkdir(dirname(this.#path), { recursive: true });
        else if (hasCode(error, 'ELOCKED')) await sleep(wait * (0.5 + Math.random()));
        else throw error;
      }
    }
    throw new MargoError(
      'unavailable',
      'Another margo process is busy with this clone. Try again in a moment.',
    );
  }
}
