import { type ChildProcess, fork } from 'node:child_process';
import type { Outcome } from './outcome.ts';

/** Reads `7` or `1-200`. */
function parseSeeds(written: string): number[] {
  const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(written) ?? [];
  const length = Number(last) - Number(first) + 1;
  if (!(length > 0)) throw new Error(`"${written}" is no range of seeds. Write it like 7 or 1-200.`);
  return Array.from({ length }, (_, index) => Number(first) + index);
}

function runSeed(worker: ChildProcess, seed: number): Promise<Outcome> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`The worker ended during seed ${seed}.`));
    worker.once('exit', fail).once('message', (outcome: Outcome) => {
      worker.off('exit', fail);
      resolve(outcome);
    });
    worker.send(seed);
  });
}

function printTotals(outcomes: Outcome[], seconds: number): void {
  const events = outcomes.flatMap((outcome) => outcome.events).sort();
  for (const event of new Set(events)) {
    const count = events.lastIndexOf(event) - events.indexOf(event) + 1;
    console.log(`${String(count).padStart(6)}  ${event}`);
  }
  const failed = outcomes.filter(({ faults }) => faults.length > 0).map(({ seed }) => seed);
  console.log(
    `${outcomes.length - failed.length} of ${outcomes.length} seeds passed in ${seconds.toFixed(0)} s.`,
  );
  if (failed.length === 0) return;
  console.log(`Failed: ${failed.join(', ')}`);
  process.exitCode = 1;
}

/** Runs a range of seeds and prints what came of them. Workers are processes, since trials block on git. */
export async function reportSeeds(range: string, workerFile: URL, sideBySide: number): Promise<void> {
  const start = performance.now();
  const seeds = parseSeeds(range);
  const waiting = seeds.values();
  const outcomes: Outcome[] = [];
  const work = async (): Promise<void> => {
    const worker = fork(workerFile);
    for (const seed of waiting) {
      const outcome = await runSeed(worker, seed);
      if (outcome.faults.length > 0) console.log(`Seed ${seed} failed:\n  ${outcome.faults.join('\n  ')}`);
      if (outcomes.push(outcome) % 20 === 0) console.log(`${outcomes.length} of ${seeds.length} done`);
    }
    worker.disconnect();
  };
  await Promise.all(seeds.slice(0, sideBySide).map(work));
  printTotals(outcomes, (performance.now() - start) / 1000);
}
