import { rmSync } from 'node:fs';
import * as v from 'valibot';
import { DataFolder } from '../store/DataFolder.ts';
import { readRecord, writeRecord } from '../store/records.ts';

const leaseSchema = v.object({
  agent: v.string(),
  /** In milliseconds since 1970. */
  until: v.number(),
  /** How many replies by agents the thread had. One more ends the lease, also if it was typed into the file. */
  answers: v.number(),
  /** How many replies by people the brief had. */
  heard: v.optional(v.number()),
  /** A hash of the pin as it was when the claim began. */
  pin: v.optional(v.string()),
  /** The name that the thread shows, if a note on progress has brought another. */
  shownAs: v.optional(v.string()),
  /** The time of the reply that ended it, for worktrees whose branch does not have that reply. */
  answeredAt: v.optional(v.string()),
});
export type Lease = v.InferOutput<typeof leaseSchema>;

/** One file for each claim, in a folder that all worktrees of a clone share and git never sends. */
export class Leases {
  readonly #folder: DataFolder;

  constructor(folder: string) {
    this.#folder = new DataFolder(folder);
  }

  #pathOf(id: string): string {
    return this.#folder.linkFreePathOf(`${id}.json`);
  }

  get(id: string): Lease | undefined {
    return readRecord(this.#pathOf(id), leaseSchema);
  }

  set(id: string, lease: Lease): Promise<void> {
    return writeRecord(this.#pathOf(id), lease);
  }

  delete(id: string): void {
    rmSync(this.#pathOf(id), { force: true });
  }
}
