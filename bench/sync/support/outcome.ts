import { messageOf } from '../../../packages/core/src/index.ts';

export interface Outcome {
  seed: number;
  /** Empty if every promise was kept. */
  faults: string[];
  /** What happened, in order. Equal entries are counted in the report. */
  events: string[];
}

/** Runs a trial that adds to `events` as it goes. An error is a fault like any other. */
export async function outcomeOf(
  seed: number,
  trial: (events: string[]) => Promise<string[]>,
): Promise<Outcome> {
  const events: string[] = [];
  return { seed, events, faults: await trial(events).catch((error) => [messageOf(error)]) };
}
