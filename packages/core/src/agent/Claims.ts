import { join } from 'node:path';
import { timeValue } from '../comment/time.ts';
import type { Config } from '../config/schema.ts';
import { MargoError } from '../MargoError.ts';
import type { Comment, Reply } from '../shared/api.ts';
import { isClosed, OPEN_STATUSES } from '../shared/vocabulary.ts';
import { Lock } from '../store/Lock.ts';
import { canonicalJson, shortHash } from '../text/hash.ts';
import { oneLine } from '../text/lines.ts';
import type { Threads } from '../workspace/Threads.ts';
import { type Lease, Leases } from './Leases.ts';
import { answersIn, isAgentsTurn, isForAgents, lastActivityOf, mostUrgentFirst } from './queue.ts';

export interface ClaimsHost {
  threads: Threads;
  config(): Config;
  comments(query: { status: Comment['status'][] }): Promise<Comment[]>;
  /** Shared by the clone's worktrees. It is made only when something is stored. */
  stateFolder: string;
}

export interface ClaimOptions {
  agent: string;
  leaseMs?: number;
}

export const DEFAULT_LEASE_MS = 30 * 60_000;

function repliesByPeople({ replies }: Comment): Reply[] {
  return replies.filter(({ ai }) => !ai);
}

function pinOf({ target }: Comment): string {
  return shortHash(canonicalJson(target ?? null));
}

function leaseOn(comment: Comment, { agent, leaseMs = DEFAULT_LEASE_MS }: ClaimOptions): Lease {
  return {
    agent: oneLine(agent),
    until: Date.now() + leaseMs,
    answers: answersIn(comment),
    heard: repliesByPeople(comment).length,
    pin: pinOf(comment),
  };
}

/** Which agent works on which comment. Within a clone a claim is binding; other clones only see `in-progress`. */
export class Claims {
  readonly #host: ClaimsHost;
  readonly #leases: Leases;
  readonly #lock: Lock;

  constructor(host: ClaimsHost) {
    this.#host = host;
    this.#leases = new Leases(join(host.stateFolder, 'leases'));
    this.#lock = new Lock(join(host.stateFolder, 'claim'), 60_000);
  }

  /** The lease that no reply has ended yet. It may have expired. */
  #openLease(comment: Comment): Lease | undefined {
    const lease = this.#leases.get(comment.id);
    return lease && !lease.answeredAt && answersIn(comment) <= lease.answers ? lease : undefined;
  }

  #holderOf(comment: Comment): Lease | undefined {
    const lease = this.#openLease(comment);
    return lease && lease.until > Date.now() ? lease : undefined;
  }

  #isAnsweredInOtherWorktree(comment: Comment): boolean {
    const { answeredAt } = this.#leases.get(comment.id) ?? {};
    if (!answeredAt || comment.replies.some(({ ai, created }) => ai && created === answeredAt)) return false;
    return lastActivityOf(comment) < timeValue(answeredAt);
  }

  #isWaiting(comment: Comment): boolean {
    if (!isForAgents(comment, this.#host.config())) return false;
    const lease = this.#openLease(comment);
    const isAbandoned = lease !== undefined && comment.claimedBy === (lease.shownAs ?? lease.agent);
    if (!isAbandoned && !isAgentsTurn(comment)) return false;
    return !this.#holderOf(comment) && !this.#isAnsweredInOtherWorktree(comment);
  }

  /** What people have written since the comment was claimed, and so was not in the agent's brief. */
  unheardIn(comment: Comment): Reply[] {
    const heard = this.#openLease(comment)?.heard;
    return heard === undefined ? [] : repliesByPeople(comment).slice(heard);
  }

  /** Whether the pin has been changed under the claim that is open. */
  isRepinned(comment: Comment): boolean {
    const pin = this.#openLease(comment)?.pin;
    return pin !== undefined && pin !== pinOf(comment);
  }

  /** What `next` would hand out, in its order. */
  async waiting(): Promise<Comment[]> {
    const comments = await this.#host.comments({ status: OPEN_STATUSES });
    return comments.filter((comment) => this.#isWaiting(comment)).sort(mostUrgentFirst);
  }

  /** Null unless `isFree` holds for the file as it is under the write lock. Call it under the claim lock. */
  async #take(
    id: string,
    options: ClaimOptions,
    isFree: (comment: Comment) => boolean,
  ): Promise<Comment | null> {
    let lease: Lease | undefined;
    const onlyIf = (comment: Comment): boolean => {
      if (isFree(comment)) lease = leaseOn(comment, options);
      return lease !== undefined;
    };
    const comment = await this.#host.threads.update(
      id,
      { status: 'in-progress' },
      { ai: options.agent, onlyIf },
    );
    if (!lease) return null;
    await this.#leases.set(id, lease);
    return comment;
  }

  /** Claims the most urgent comment that waits and that `accepts` lets through. */
  async next(options: ClaimOptions, accepts = (_: Comment): boolean => true): Promise<Comment | null> {
    const isFree = (comment: Comment): boolean => this.#isWaiting(comment) && accepts(comment);
    for (const { id } of (await this.waiting()).filter(accepts)) {
      const claimed = await this.#lock.run(() => this.#take(id, options, isFree));
      if (claimed) return claimed;
    }
    return null;
  }

  #refuseIfHeldByOther(comment: Comment, agent: string): void {
    const holder = this.#holderOf(comment);
    if (!holder || holder.agent === oneLine(agent)) return;
    const minutes = Math.ceil((holder.until - Date.now()) / 60_000);
    throw new MargoError(
      'conflict',
      `${holder.agent} holds ${comment.id} for up to ${minutes} more min. Take another, or free it with margo reopen.`,
    );
  }

  /** Claims a comment that a person has named, whether or not it waits. */
  async claim(id: string, options: ClaimOptions): Promise<Comment> {
    const claimed = await this.#lock.run(() =>
      this.#take(id, options, (comment) => {
        this.#refuseIfHeldByOther(comment, options.agent);
        return comment.type !== 'discussion' && !isClosed(comment.status);
      }),
    );
    if (claimed) return claimed;
    const { type, status } = await this.#host.threads.get(id);
    throw new MargoError(
      'conflict',
      type === 'discussion'
        ? `${id} is a discussion, so it is not for agents. Take another.`
        : `${id} is ${status}, so it is not for agents until a person reopens it. Take another.`,
    );
  }

  #withOwnLease<Result>(
    id: string,
    agent: string,
    use: (lease: Lease, comment: Comment) => Promise<Result>,
  ): Promise<Result> {
    return this.#lock.run(async () => {
      const comment = await this.#host.threads.get(id);
      this.#refuseIfHeldByOther(comment, agent);
      const lease = this.#openLease(comment);
      if (lease?.agent === oneLine(agent)) return use(lease, comment);
      throw new MargoError('conflict', `${oneLine(agent)} has no claim on ${id}. Get one with margo next.`);
    });
  }

  /** Also after the lease has expired, as long as nobody else has taken the comment. */
  renew(id: string, { agent, leaseMs = DEFAULT_LEASE_MS }: ClaimOptions): Promise<Comment> {
    return this.#withOwnLease(id, agent, async (lease, comment) => {
      await this.#leases.set(id, { ...lease, until: Date.now() + leaseMs });
      return comment;
    });
  }

  /** Gives a comment back unanswered. */
  release(id: string, { agent }: ClaimOptions): Promise<Comment> {
    return this.#withOwnLease(id, agent, async () => {
      const onlyIf = ({ status }: Comment): boolean => status === 'in-progress';
      const comment = await this.#host.threads.update(id, { status: 'open' }, { ai: agent, onlyIf });
      this.#leases.delete(id);
      return comment;
    });
  }

  /** A reply that says "in-progress" again is a note on progress. Without a lease, nothing would ever end that status. */
  #carryOn(comment: Comment, agent: string): Promise<void> {
    return this.#lock.run(() => {
      const before = { ...comment, replies: comment.replies.slice(0, -1) };
      const lease = this.#openLease(before) ?? leaseOn(comment, { agent });
      return this.#leases.set(comment.id, { ...lease, answers: answersIn(comment), shownAs: agent });
    });
  }

  /** Ends the claim on a comment that an agent has just answered, or whose status someone has just set. */
  async end(comment: Comment, isAnswered: boolean): Promise<void> {
    if (isAnswered && comment.claimedBy) return this.#carryOn(comment, comment.claimedBy);
    if (!this.#leases.get(comment.id)) return;
    await this.#lock.run(async () => {
      const lease = this.#leases.get(comment.id);
      const answeredAt = comment.replies.findLast(({ ai }) => ai)?.created;
      if (lease && isAnswered) await this.#leases.set(comment.id, { ...lease, answeredAt });
      else this.#leases.delete(comment.id);
    });
  }
}
