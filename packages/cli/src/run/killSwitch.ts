import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { Lock, MargoError, readRecord, writeRecord } from '@margo/core';
import * as v from 'valibot';

const LOOK_MS = 200;
/** A little more than it takes to tell that a lock's holder is dead. */
const START_PATIENCE_MS = 7000;
const STOP_PATIENCE_MS = 60_000;

function switchOf(stateFolder: string): string {
  return join(stateFolder, 'stop.json');
}

async function withRunnerLock<Result>(
  stateFolder: string,
  patienceMs: number,
  whenBusy: string,
  task: () => Promise<Result>,
): Promise<Result> {
  let hasLock = false;
  try {
    return await new Lock(join(stateFolder, 'runner'), patienceMs).run(() => {
      hasLock = true;
      return task();
    });
  } catch (error) {
    throw hasLock || !(error instanceof MargoError) ? error : new MargoError('conflict', whenBusy);
  }
}

/**
 * Runs `task` as the clone's one runner; two would mix up each other's changed files. The switch is a file and not
 * a signal, since a process id that was noted earlier may be another program's by now.
 */
export async function asOnlyRunner<Result>(
  stateFolder: string,
  interrupt: AbortSignal,
  task: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const position = (): string | undefined => readRecord(switchOf(stateFolder), v.string());
  const atStart = position();
  const stop = new AbortController();
  const timer = setInterval(() => position() === atStart || stop.abort(), LOOK_MS);
  interrupt.addEventListener('abort', () => stop.abort());
  try {
    const busy = 'margo run is running in this clone already. End it with margo run --stop.';
    return await withRunnerLock(stateFolder, START_PATIENCE_MS, busy, () => task(stop.signal));
  } finally {
    clearInterval(timer);
  }
}

/** Returns once no runner is left. */
export async function stopRunner(stateFolder: string): Promise<void> {
  await writeRecord(switchOf(stateFolder), randomUUID());
  const busy = 'margo run was told to stop and has not. End it in its own terminal.';
  await withRunnerLock(stateFolder, STOP_PATIENCE_MS, busy, async () => {});
}
