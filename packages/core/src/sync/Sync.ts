import { NetworkError } from '../git/Network.ts';
import { resolveAll } from '../git/objects.ts';
import { upstreamOf } from '../git/upstream.ts';
import { MargoError, messageOf } from '../MargoError.ts';
import type { GitState } from '../shared/api.ts';
import type { Catalog } from '../store/Catalog.ts';
import type { Clone } from './Clone.ts';
import { commitOnBranch } from './commit.ts';
import { advanceTrackingRef, type Followability, follow } from './follow.ts';
import { inspect } from './inspect.ts';
import { mirrorIncoming } from './mirrorIncoming.ts';
import { areCommentsIgnored, obstacleToSending, standingObstacle } from './obstacles.ts';
import { publish } from './publish.ts';
import { nothingReceived, type Received, receive } from './receive.ts';
import { type Environment, readLane, readSituation, type Situation } from './situation.ts';
import { adopt, findStranded } from './strays.ts';
import type { Obstacle } from './syncStatus.ts';

export interface RoundOptions {
  /** Commit and push even where `git.autoCommit` or `git.autoPush` is off. */
  send?: boolean;
}

function toObstacle(error: unknown): Obstacle {
  return { reason: error instanceof NetworkError ? error.reason : 'git-failed', detail: messageOf(error) };
}

/** The steps of a round. Each is safe to run at any time, beside any other process. */
export class Sync {
  readonly clone: Clone;
  readonly #catalog: Catalog;
  readonly #readEnvironment: () => Promise<Environment>;
  #commitFailure: Obstacle | null = null;
  #networkFailure: { branch: string | null; obstacle: Obstacle } | null = null;
  #received: { key: string; value: Received } | undefined;
  #views: Promise<unknown> = Promise.resolve();

  constructor(clone: Clone, catalog: Catalog, readEnvironment: () => Promise<Environment>) {
    this.clone = clone;
    this.#catalog = catalog;
    this.#readEnvironment = readEnvironment;
  }

  /** Why the last try failed, if it did. */
  get failure(): Obstacle | null {
    return this.#networkFailure?.obstacle ?? this.#commitFailure;
  }

  async situation({ send }: RoundOptions = {}): Promise<Situation> {
    const situation = await readSituation(this.clone.repo, await this.#readEnvironment());
    if (this.#networkFailure?.branch !== situation.branch) this.#networkFailure = null;
    if (!send || situation.configProblem) return situation;
    return { ...situation, policy: { ...situation.policy, autoCommit: true, autoPush: true } };
  }

  /** Records a save in the outbox and in its file, or in neither. Call it under the write lock. */
  async save(name: string, content: Buffer, isNew: boolean): Promise<void> {
    const { repo, outbox, folder } = this.clone;
    const { branch, operation } = await repo.position();
    const commit = branch === null ? ((await resolveAll(repo, ['HEAD']))[0] ?? undefined) : undefined;
    // A changed file would stop `rebase --continue`, so it waits in the outbox. A new file stops nothing.
    const staging = [outbox.stage({ branch, commit, name, content })];
    if (isNew || !operation) staging.push(folder.stage(name, content));
    const results = await Promise.allSettled(staging);
    const staged = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
    const failed = results.find((result) => result.status === 'rejected');
    for (const file of staged) await (failed ? file.discard() : file.commit());
    if (failed) throw failed.reason;
  }

  /** What was last saved to a file on this branch and has not reached the team. */
  async saved(name: string): Promise<Buffer | null> {
    return this.clone.outbox.get((await this.clone.repo.position()).branch, name)?.content ?? null;
  }

  /** Commits what is saved or was edited directly. True if there is more to do shortly. */
  async commit(settleMs: number, options?: RoundOptions): Promise<boolean> {
    try {
      const again = await this.clone.commitLock.run(async () => {
        const [situation, ignored] = await Promise.all([
          this.situation(options),
          areCommentsIgnored(this.clone.repo),
        ]);
        return situation.policy.autoCommit && !ignored && commitOnBranch(this.clone, situation, settleMs);
      });
      this.#commitFailure = null;
      return again;
    } catch (error) {
      this.#commitFailure = toObstacle(error);
      return false;
    }
  }

  /** Fetches, publishes and follows. */
  async exchange(options?: RoundOptions): Promise<void> {
    const { branch } = await this.clone.repo.position();
    try {
      await this.clone.networkLock.run(() => this.#exchange(options));
      this.#networkFailure = null;
    } catch (error) {
      this.#networkFailure = { branch, obstacle: toObstacle(error) };
    }
  }

  async #exchange(options?: RoundOptions): Promise<void> {
    const { clone } = this;
    const situation = await this.situation(options);
    const { lane, policy } = situation;
    const mayPush = !situation.operation && !(await obstacleToSending(clone.repo, situation));
    try {
      if (!lane?.upstream) return;
      await publish(clone, situation, lane, lane.upstream, mayPush && !standingObstacle(situation));
      const allowed: Followability[] = policy.pullCode ? ['comments-only', 'clean'] : ['comments-only'];
      await this.#follow(policy.pullBeforePush && !situation.configProblem ? allowed : []);
    } finally {
      if (mayPush) await this.#publishOtherBranches(situation);
    }
  }

  /** A comment goes to the branch that it was made on, even after a switch. */
  async #publishOtherBranches(situation: Situation): Promise<void> {
    const { repo, outbox } = this.clone;
    for (const branch of new Set(outbox.all().map((entry) => entry.branch))) {
      const upstream =
        branch !== null && branch !== situation.branch && upstreamOf(situation.settings, branch);
      if (!upstream || typeof upstream === 'string') continue;
      try {
        const lane = await readLane(repo, branch, upstream);
        const upstreamTip = await publish(this.clone, situation, lane, upstream, true);
        await advanceTrackingRef(repo, { ...lane, upstreamTip });
      } catch (error) {
        // It stays listed as waiting elsewhere, and says why when the user is back on that branch.
        if (!(error instanceof NetworkError)) throw error;
      }
    }
  }

  #follow(allowed: Followability[]): Promise<boolean> {
    return this.clone.commitLock.run(async () => {
      const { lane, operation } = await this.situation();
      if (!lane || operation) return false;
      const moved = allowed.length > 0 && (await follow(this.clone, lane, allowed));
      await advanceTrackingRef(this.clone.repo, moved ? { ...lane, tip: lane.upstreamTip } : lane);
      return moved;
    });
  }

  /** Gets the upstream's code because a person asked. */
  async getNewerVersion(): Promise<void> {
    if (await this.#follow(['comments-only', 'clean', 'on-request'])) return;
    const { lane } = await this.situation();
    if (lane?.tip && lane.tip === lane.upstreamTip) return;
    throw new MargoError(
      'conflict',
      'This copy holds work of its own, so margo leaves it as it is. Get the newer version with git pull.',
    );
  }

  /** Moves every unsent change from other branches to this one. */
  async adoptAll(): Promise<void> {
    const { branch, operation } = await this.clone.repo.position();
    if (branch === null || operation) {
      throw new MargoError('conflict', 'Check out the branch that should get the comments, then try again.');
    }
    await adopt(
      this.clone,
      branch,
      this.clone.outbox.all().filter((entry) => entry.branch !== branch),
    );
  }

  /** Gives the catalog what is not in the working tree: the outbox and the upstream's comments. */
  updateView(): Promise<{ situation: Situation; received: Received }> {
    // One at a time, or a slow look at an older state could overwrite a newer one.
    const view = this.#views.then(async () => {
      const situation = await this.situation();
      const { branch, head, lane } = situation;
      const key = `${head} ${lane?.upstreamTip}`;
      if (this.#received?.key !== key) {
        const value = lane?.upstreamTip
          ? await receive(this.clone.repo, head, lane.upstreamTip)
          : nothingReceived();
        this.#received = { key, value };
      }
      const received = this.#received.value;
      const entries = [...(await findStranded(this.clone, branch)), ...this.clone.outbox.of(branch)];
      this.#catalog.setLayers(
        new Map(entries.map(({ name, content }) => [name, content])),
        received.incoming,
      );
      return { situation, received };
    });
    this.#views = view.catch(() => {});
    return view;
  }

  async inspect(): Promise<GitState> {
    const { situation, received } = await this.updateView();
    await mirrorIncoming(this.clone.folder, received.incoming);
    const [conflicted, unreadable] = [this.#catalog.conflictedNames(), this.#catalog.unreadableNames()];
    return inspect(this.clone, { situation, received, failure: this.failure, conflicted, unreadable });
  }
}
