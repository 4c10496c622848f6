import type { Incoming } from '../store/incoming.ts';
import type { Entry } from './Outbox.ts';
import type { Situation } from './situation.ts';

export interface SavePlace extends Pick<Entry, 'branch' | 'commit'> {
  /** False where changing the file now would get in the user's way; the outbox holds the save meanwhile. */
  writesFile: boolean;
}

export interface Layers {
  entries: Entry[];
  /** Committed content that is not in the margo folder, beyond what the upstream brings. */
  unmirrored: Map<string, Incoming>;
}

/** What differs between keeping comments on the current branch and on a dedicated one. */
export interface Policy {
  /** The branch that gets what is saved now. Null on a detached HEAD. */
  branch(): Promise<string | null>;
  /** Runs no git command in the usual case, since a save waits for it. */
  placeFor(name: string, isNew: boolean): Promise<SavePlace>;
  /** Commits what is saved or was edited directly. True if there is more to do shortly. */
  commit(situation: Situation, settleMs: number): Promise<boolean>;
  /** Fetches, publishes and follows. */
  exchange(situation: Situation, mayPush: boolean): Promise<void>;
  layers(situation: Situation): Promise<Layers>;
}
