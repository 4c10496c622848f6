import { join } from 'node:path';
import { type Comment, canonicalJson, readRecord, shortHash, writeRecord } from '@margo/core';
import * as v from 'valibot';

const runSchema = v.object({
  id: v.string(),
  /** The state of the thread that was handed over. Empty if the thread got no answer, and so may be tried again. */
  state: v.string(),
  startedAt: v.number(),
  agent: v.string(),
  isOver: v.boolean(),
});
export type Run = v.InferOutput<typeof runSchema>;

const HOUR_MS = 3_600_000;

/** All that was said. A claim or a re-pin does not change it. */
function stateOf({ type, body, suggestion, replies }: Comment): string {
  return shortHash(canonicalJson([type, body, suggestion, replies]), 16);
}

/** What `margo run` has handed to agents in this clone. Only the one runner that holds the lock writes it. */
export class Ledger {
  readonly #file: string;
  readonly #runs: Run[];

  constructor(stateFolder: string) {
    this.#file = join(stateFolder, 'runs.json');
    this.#runs = readRecord(this.#file, v.array(runSchema)) ?? [];
  }

  triesOn({ id }: Comment): number {
    return this.#runs.filter((run) => run.id === id).length;
  }

  hasHandled(comment: Comment): boolean {
    const state = stateOf(comment);
    return this.#runs.some((run) => run.id === comment.id && run.state === state);
  }

  runsInLastHour(): number {
    return this.#runs.filter(({ startedAt }) => startedAt > Date.now() - HOUR_MS).length;
  }

  /** Those whose runner was killed. */
  unfinished(): Run[] {
    return this.#runs.filter(({ isOver }) => !isOver);
  }

  /** Stored before the agent starts, so that a crash cannot make it start twice. */
  async begin(comment: Comment, agent: string): Promise<Run> {
    const run = { id: comment.id, state: stateOf(comment), startedAt: Date.now(), agent, isOver: false };
    this.#runs.push(run);
    await writeRecord(this.#file, this.#runs);
    return run;
  }

  /** For a run in which no agent started: it counts towards no cap. */
  async forget(run: Run): Promise<void> {
    this.#runs.splice(this.#runs.indexOf(run), 1);
    await writeRecord(this.#file, this.#runs);
  }

  async end(run: Run, { isUnanswered = false } = {}): Promise<void> {
    Object.assign(run, { isOver: true, state: isUnanswered ? '' : run.state });
    await writeRecord(this.#file, this.#runs);
  }
}
