import type { Config } from '../config/schema.ts';
import { NetworkError } from '../git/Network.ts';
import { MargoError, messageOf } from '../MargoError.ts';
import type { GitState } from '../shared/api.ts';
import type { Catalog } from '../store/Catalog.ts';
import { adoptAll } from './adopt.ts';
import type { Clone } from './Clone.ts';
import { CurrentPolicy } from './current/CurrentPolicy.ts';
import { DedicatedPolicy } from './dedicated/DedicatedPolicy.ts';
import { followUpstream } from './follow.ts';
import { IncomingCopies } from './IncomingCopies.ts';
import { type Inspection, inspect } from './inspect.ts';
import { obstacleToSending } from './obstacles.ts';
import type { Policy } from './Policy.ts';
import { type Received, receive } from './receive.ts';
import { type Environment, readSituation, type Situation } from './situation.ts';
import type { Obstacle } from './syncStatus.ts';

export interface SyncHost {
  catalog: Catalog;
  /** As last read. */
  config(): Config;
  readEnvironment(): Promise<Environment>;
}

export interface RoundOptions {
  /** Commit and push even where `git.autoCommit` or `git.autoPush` is off. */
  send?: boolean;
}

type View = Pick<Inspection, 'situation' | 'received' | 'hasNewCode'>;

function toObstacle(error: unknown): Obstacle {
  return { reason: error instanceof NetworkError ? error.reason : 'git-failed', detail: messageOf(error) };
}

/** The steps of a round. Each is safe to run at any time, beside any other process. */
export class Sync {
  readonly clone: Clone;
  readonly #host: SyncHost;
  readonly #current: Policy;
  readonly #dedicated: Policy;
  readonly #copies: IncomingCopies;
  #commitFailure: Obstacle | null = null;
  #networkFailure: { branch: string | null; obstacle: Obstacle } | null = null;
  #received = new Map<string, Received>();
  #views: Promise<unknown> = Promise.resolve();

  constructor(clone: Clone, host: SyncHost) {
    this.clone = clone;
    this.#host = host;
    this.#copies = new IncomingCopies(clone.folder);
    this.#current = new CurrentPolicy(clone);
    this.#dedicated = new DedicatedPolicy(clone, () => host.config().git.branch);
  }

  /** Why the last try failed, if it did. */
  get failure(): Obstacle | null {
    return this.#networkFailure?.obstacle ?? this.#commitFailure;
  }

  #policy({ branchPolicy }: Config['git'] = this.#host.config().git): Policy {
    return branchPolicy === 'dedicated' ? this.#dedicated : this.#current;
  }

  async situation({ send }: RoundOptions = {}): Promise<Situation> {
    const situation = await readSituation(this.clone.repo, await this.#host.readEnvironment());
    if (this.#networkFailure?.branch !== (situation.dedicated ?? situation).branch)
      this.#networkFailure = null;
    if (!send || situation.configProblem) return situation;
    return { ...situation, policy: { ...situation.policy, autoCommit: true, autoPush: true } };
  }

  /** Records a save in the outbox and then in its file, or in neither. Call it under the write lock. */
  async save(name: string, content: Buffer, isNew: boolean): Promise<void> {
    const { outbox, folder } = this.clone;
    const { writesFile, ...place } = await this.#policy().placeFor(name, isNew);
    const staging = [
      outbox.stage({ ...place, name, content }),
      ...(writesFile ? [folder.stage(name, content)] : []),
    ];
    const results = await Promise.allSettled(staging);
    const staged = results.flatMap((result) => (result.status === 'fulfilled' ? [result.value] : []));
    const failed = results.find((result) => result.status === 'rejected');
    const [entry, file] = staged;
    try {
      if (failed) throw failed.reason;
      await entry?.commit();
    } catch (error) {
      for (const each of staged) each.discard();
      throw error;
    }
    // It is saved now and will be sent, so a failure would be untrue. The next round puts the file in place.
    await file?.commit().catch(() => {});
  }

  /** What was last saved to a file here and has not reached the team. */
  async saved(name: string): Promise<Buffer | undefined> {
    return this.clone.outbox.get(await this.#policy().branch(), name)?.content;
  }

  /** Commits what is saved or was edited directly. True if there is more to do shortly. */
  async commit(settleMs: number, options?: RoundOptions): Promise<boolean> {
    try {
      const again = await this.clone.commitLock.run(async () => {
        const situation = await this.situation(options);
        return this.#policy(situation.policy).commit(situation, settleMs);
      });
      this.#commitFailure = null;
      return again;
    } catch (error) {
      this.#commitFailure = toObstacle(error);
      return false;
    }
  }

  /** Does the fetch of the next `exchange` ahead of time. That one reports any failure. */
  async prefetch(): Promise<void> {
    const { networkLock, network } = this.clone;
    await networkLock
      .run(async () => {
        const { dedicated, lane } = await this.situation();
        const upstream = (dedicated ?? lane)?.upstream;
        if (upstream && !this.failure) await network.prefetch(upstream);
      })
      .catch(() => {});
  }

  /** Fetches, publishes and follows. */
  async exchange(options?: RoundOptions & { usePrefetch?: boolean }): Promise<void> {
    const branch = await this.#policy().branch();
    try {
      await this.clone.networkLock.run(async () => {
        if (!options?.usePrefetch) this.clone.network.dropPrefetch();
        const situation = await this.situation(options);
        const mayPush = !(await obstacleToSending(this.clone.repo, situation));
        await this.#policy(situation.policy).exchange(situation, mayPush);
      });
      this.#networkFailure = null;
    } catch (error) {
      this.#networkFailure = { branch, obstacle: toObstacle(error) };
    }
  }

  /** Gets the upstream's code because a person asked. */
  async getNewerVersion(): Promise<void> {
    if (await followUpstream(this.clone, await this.situation(), ['comments-only', 'clean', 'on-request']))
      return;
    throw new MargoError(
      'conflict',
      'This copy holds work of its own, so margo leaves it as it is. Get the newer version with git pull.',
    );
  }

  /** Moves every unsent change from other branches to this one. */
  async adoptAll(): Promise<void> {
    const branch = await this.#policy().branch();
    if (branch === null) {
      throw new MargoError('conflict', 'Check out the branch that should get the comments, then try again.');
    }
    await adoptAll(this.clone, branch);
  }

  async #readView(): Promise<View> {
    const situation = await this.situation();
    const { head, lane, dedicated } = situation;
    const known = this.#received;
    this.#received = new Map();
    const receiveOnce = async (tip: string | null, upstreamTip: string | null): Promise<Received> => {
      const key = `${tip} ${upstreamTip}`;
      const received = known.get(key) ?? (await receive(this.clone.repo, tip, upstreamTip));
      this.#received.set(key, received);
      return received;
    };
    const code = await receiveOnce(head, lane?.upstreamTip ?? null);
    const received = dedicated ? await receiveOnce(dedicated.tip, dedicated.upstreamTip) : code;
    const { entries, unmirrored } = await this.#policy(situation.policy).layers(situation);
    const saved = new Map(entries.map(({ name, content }) => [name, content]));
    this.#host.catalog.setLayers(saved, new Map([...unmirrored, ...received.incoming]));
    return { situation, received, hasNewCode: code.hasNewCode };
  }

  /** Gives the catalog what is not in the working tree: the outbox and the upstream's comments. */
  updateView(): Promise<View> {
    // One at a time, or a slow look at an older state could overwrite a newer one.
    const view = this.#views.then(() => this.#readView());
    this.#views = view.catch(() => {});
    return view;
  }

  async inspect(): Promise<GitState> {
    const view = await this.updateView();
    const { catalog } = this.#host;
    await this.#copies.update(view.received.incoming);
    const [conflicted, unreadable] = [catalog.conflictedNames(), catalog.unreadableNames()];
    return inspect(this.clone, { ...view, failure: this.failure, conflicted, unreadable });
  }
}
