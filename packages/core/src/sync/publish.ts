import { setTimeout as sleep } from 'node:timers/promises';
import { changesBetween } from '../git/history.ts';
import { NetworkError } from '../git/Network.ts';
import type { Upstream } from '../git/upstream.ts';
import type { Clone } from './Clone.ts';
import { ownDataName } from './commentData.ts';
import { recordDelivery, rescueDropped } from './deliveries.ts';
import type { Entry } from './Outbox.ts';
import { findOutgoing, type Outgoing } from './outgoing.ts';
import { makeOwnCommit, onlyOwnCommitsBetween } from './ownCommits.ts';
import { receive } from './receive.ts';
import type { Lane, Situation } from './situation.ts';

const MAX_TRIES = 20;
const FIRST_BACKOFF_MS = 40;
const LONGEST_BACKOFF_MS = 1500;

/** With `pullBeforePush` off, margo builds on nothing that the user has not pulled, but for its own commits. */
export async function mustWaitForPull(
  clone: Clone,
  { policy, dedicated }: Situation,
  tip: string | null,
  upstreamTip: string | null,
): Promise<boolean> {
  // Nobody pulls the dedicated branch by hand.
  if (policy.pullBeforePush || dedicated || !upstreamTip) return false;
  return !(await onlyOwnCommitsBetween(clone, tip, upstreamTip));
}

/** Whether the local tip is the upstream's plus this app's comments in margo's commits, and nothing else. */
async function isTipAllOwn(clone: Clone, tip: string, upstreamTip: string | null): Promise<boolean> {
  const [onlyOwn, changes] = await Promise.all([
    onlyOwnCommitsBetween(clone, upstreamTip, tip),
    changesBetween(clone.repo, upstreamTip, tip),
  ]);
  return onlyOwn && changes.every(({ path }) => ownDataName(clone.repo, path));
}

interface Shipment extends Pick<Outgoing, 'changes' | 'delivered'> {
  /** The local tip, if it can be pushed as it is. Otherwise the changes go in a twin. */
  commit: string | null;
}

async function planShipment(clone: Clone, lane: Lane, entries: Entry[]): Promise<Shipment> {
  const { repo, lastCommit } = clone;
  const { tip, upstreamTip } = lane;
  // The usual case: the tip was just built on the upstream's, from all that the outbox holds.
  if (lastCommit?.id === tip && lastCommit.parent === upstreamTip) {
    const committed = new Map(lastCommit.changes.map(({ name, after }) => [name, after]));
    if (entries.every(({ name, content }) => committed.get(name)?.equals(content))) {
      return { changes: lastCommit.changes, delivered: [], commit: tip };
    }
  }
  const received = await receive(repo, tip, upstreamTip);
  const outgoing = await findOutgoing(repo, lane, received, entries);
  const isOnTop =
    tip && received.base === upstreamTip && outgoing.areCommitted && outgoing.changes.length > 0;
  return { ...outgoing, commit: isOnTop && (await isTipAllOwn(clone, tip, upstreamTip)) ? tip : null };
}

/** Sends what the fetched tip lacks, and gives the upstream's tip after that. */
async function send(
  clone: Clone,
  situation: Situation,
  lane: Lane & { upstream: Upstream },
  mayPush: boolean,
): Promise<string | null> {
  const { branch, tip, upstream, upstreamTip } = lane;
  const { me, settings } = situation;
  const entries = clone.outbox.of(branch);
  const { changes, delivered, commit: pushableTip } = await planShipment(clone, lane, entries);
  if (upstreamTip) await recordDelivery(clone, branch, upstreamTip, delivered, delivered);
  if (changes.length === 0 || !mayPush || !me) return upstreamTip;
  if (await mustWaitForPull(clone, situation, tip, upstreamTip)) return upstreamTip;

  const commit = pushableTip ?? (await makeOwnCommit(clone, situation, me, upstreamTip, changes));
  await clone.network.push(settings, upstream, commit);
  await clone.repo.text(['update-ref', upstream.fetchedRef, commit]);
  await recordDelivery(clone, branch, commit, changes, entries);
  return commit;
}

export interface PublishOptions {
  mayPush: boolean;
  /** Other branches of the same remote to fetch in the same call. */
  alongside?: Upstream[];
}

/** Fetches a branch's upstream and gives it the comment data that it lacks. Returns its tip. */
export async function publish(
  clone: Clone,
  situation: Situation,
  lane: Lane,
  { mayPush, alongside }: PublishOptions,
): Promise<string | null> {
  const { upstream } = lane;
  if (!upstream) return null;
  let previousTip = lane.upstreamTip;
  for (let tries = 1; ; tries++) {
    const upstreamTip = await clone.network.fetch(upstream, alongside);
    if (upstreamTip) await rescueDropped(clone, lane.branch, previousTip, upstreamTip);
    else if (!upstream.mayCreate) return null;
    try {
      return await send(clone, situation, { ...lane, upstream, upstreamTip }, mayPush);
    } catch (error) {
      if (!(error instanceof NetworkError && error.isRace) || tries === MAX_TRIES) throw error;
    }
    previousTip = upstreamTip;
    await sleep(Math.random() * Math.min(FIRST_BACKOFF_MS * 2 ** tries, LONGEST_BACKOFF_MS));
  }
}
