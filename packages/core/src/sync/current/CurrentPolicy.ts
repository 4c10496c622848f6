import { isMessageBeingEdited } from '../../git/commitEditor.ts';
import { isIndexLocked, moveHead } from '../../git/moveHead.ts';
import { NetworkError } from '../../git/Network.ts';
import { resolveAll } from '../../git/objects.ts';
import { upstreamOf } from '../../git/upstream.ts';
import type { Clone } from '../Clone.ts';
import { leaveMirror } from '../dedicated/leaveMirror.ts';
import { advanceTrackingRef, followUpstream } from '../follow.ts';
import { areCommentsIgnored } from '../obstacles.ts';
import { makeOwnCommit } from '../ownCommits.ts';
import type { Layers, Policy, SavePlace } from '../Policy.ts';
import { publish } from '../publish.ts';
import { readLane, type Situation } from '../situation.ts';
import { collect } from './collect.ts';
import { findStranded } from './strays.ts';

/** Comments live on the branch that they were made on. */
export class CurrentPolicy implements Policy {
  readonly #clone: Clone;

  constructor(clone: Clone) {
    this.#clone = clone;
  }

  async branch(): Promise<string | null> {
    return (await this.#clone.repo.position()).branch;
  }

  async placeFor(_name: string, isNew: boolean): Promise<SavePlace> {
    const { repo } = this.#clone;
    const { branch, operation } = await repo.position();
    const [commit] = branch === null ? await resolveAll(repo, ['HEAD']) : [];
    // A changed file would stop `rebase --continue`. A new file stops nothing.
    return { branch, ...(commit && { commit }), writesFile: isNew || !operation };
  }

  async commit(situation: Situation, settleMs: number): Promise<boolean> {
    const clone = this.#clone;
    const { lane, operation, me, policy } = situation;
    if (!lane?.tip || operation || !me || !policy.autoCommit) return false;
    if (await areCommentsIgnored(clone.repo)) return false;
    if (isIndexLocked(clone.repo)) return true;

    const { branch, tip, upstreamTip } = lane;
    await leaveMirror(clone, situation, branch, tip);
    const { changes, unsettled } = await collect(clone, { branch, tip, upstreamTip, settleMs });
    if (changes.length === 0) return unsettled;
    if (isMessageBeingEdited(clone.repo)) return true;
    const to = await makeOwnCommit(clone, situation, me, tip, changes);
    const moved = await moveHead(clone.repo, {
      branch,
      from: tip,
      to,
      checkOut: false,
      reflog: 'margo: save comments',
    });
    return unsettled || !moved;
  }

  async exchange(situation: Situation, mayPush: boolean): Promise<void> {
    const { lane, operation } = situation;
    try {
      if (lane)
        await publish(this.#clone, situation, lane, { mayPush: mayPush && !operation && lane.tip !== null });
    } finally {
      // Even after a refused push, the fetch before it may have brought something.
      if (lane?.upstream) await followUpstream(this.#clone, situation);
      if (mayPush && !operation) await this.#publishOtherBranches(situation);
    }
  }

  /** A comment goes to the branch that it was made on, even after a switch. */
  async #publishOtherBranches(situation: Situation): Promise<void> {
    const { repo, outbox } = this.#clone;
    for (const branch of new Set(outbox.all().map((entry) => entry.branch))) {
      if (branch === null || branch === situation.branch) continue;
      try {
        const lane = await readLane(repo, branch, upstreamOf(situation.settings, branch));
        const upstreamTip = await publish(this.#clone, situation, lane, { mayPush: true });
        await advanceTrackingRef(repo, { ...lane, upstreamTip });
      } catch (error) {
        // It stays listed as waiting elsewhere, and says why when the user is back on that branch.
        if (!(error instanceof NetworkError)) throw error;
      }
    }
  }

  async layers({ branch }: Situation): Promise<Layers> {
    const stranded = await findStranded(this.#clone, branch);
    return { entries: [...stranded, ...this.#clone.outbox.of(branch)], unmirrored: new Map() };
  }
}
