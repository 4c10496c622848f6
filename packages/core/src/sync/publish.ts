import { setTimeout as sleep } from 'node:timers/promises';
import { changesBetween } from '../git/history.ts';
import { NetworkError } from '../git/Network.ts';
import type { Upstream } from '../git/upstream.ts';
import type { Clone } from './Clone.ts';
import { ownDataName } from './commentData.ts';
import { recordDelivery, rescueDropped } from './deliveries.ts';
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
async function canPushTip(
  clone: Clone,
  tip: string,
  upstreamTip: string | null,
  outgoing: Outgoing,
): Promise<boolean> {
  if (!outgoing.areCommitted) return false;
  const [onlyOwn, changes] = await Promise.all([
    onlyOwnCommitsBetween(clone, upstreamTip, tip),
    changesBetween(clone.repo, upstreamTip, tip),
  ]);
  return onlyOwn && changes.every(({ path }) => ownDataName(clone.repo, path));
}

/** Sends what the fetched tip lacks, and gives the upstream's tip after that. */
async function send(
  clone: Clone,
  situation: Situation,
  lane: Lane & { upstream: Upstream },
  mayPush: boolean,
): Promise<string | null> {
  const { repo, outbox, network } = clone;
  const { branch, tip, upstream, upstreamTip } = lane;
  const entries = outbox.of(branch);
  const received = await receive(repo, tip, upstreamTip);
  const outgoing = await findOutgoing(repo, lane, received, entries);
  const { changes, delivered } = outgoing;
  if (upstreamTip)
    await recordDelivery(
      clone,
      branch,
      upstreamTip,
      delivered.map(({ name }) => name),
      delivered,
    );
  const { me } = situation;
  if (
    changes.length === 0 ||
    !mayPush ||
    !me ||
    (await mustWaitForPull(clone, situation, tip, upstreamTip))
  ) {
    return upstreamTip;
  }

  const isOnTop = tip && received.base === upstreamTip;
  const commit =
    isOnTop && (await canPushTip(clone, tip, upstreamTip, outgoing))
      ? tip
      : await makeOwnCommit(clone, situation, me, upstreamTip, changes);
  await network.push(situation.settings, upstream, commit);
  await repo.text(['update-ref', upstream.fetchedRef, commit]);
  const names = new Set(changes.map(({ name }) => name));
  await recordDelivery(
    clone,
    branch,
    commit,
    [...names],
    entries.filter(({ name }) => names.has(name)),
  );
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
