import type { LoadedConfig } from '../config/loadConfig.ts';
import type { Config } from '../config/schema.ts';
import { isAncestor } from '../git/history.ts';
import { resolveAll } from '../git/objects.ts';
import type { Position, Repository } from '../git/Repository.ts';
import type { Settings } from '../git/Settings.ts';
import { dedicatedUpstreamOf, type FoundUpstream, type Upstream, upstreamOf } from '../git/upstream.ts';
import type { Person } from '../shared/api.ts';

/** A local branch, and where its comments go. */
export interface Lane {
  branch: string;
  /** Null before the first commit, and once the branch is deleted. */
  tip: string | null;
  upstream: Upstream | null;
  whyNoUpstream?: 'no-upstream' | 'other-upstream';
  /** The latest that this clone knows of, through margo's fetch or the user's. */
  upstreamTip: string | null;
  trackingTip: string | null;
}

/** What does not come from the state of the working tree. */
export interface Environment extends LoadedConfig {
  settings: Settings;
  me: Person | null;
}

/** How things stand at the start of a step. Each step that writes checks again, or swaps only if unchanged. */
export interface Situation extends Position {
  settings: Settings;
  me: Person | null;
  policy: Config['git'];
  configProblem?: string;
  head: string | null;
  /** Null on a detached HEAD. */
  lane: Lane | null;
  /** The branch for comments under the policy `dedicated`. */
  dedicated: Lane | null;
}

export async function readLane(repo: Repository, branch: string, found: FoundUpstream): Promise<Lane> {
  const upstream = typeof found === 'string' ? null : found;
  const refs = [`refs/heads/${branch}`, upstream?.fetchedRef, upstream?.trackingRef];
  const [tip = null, fetchedTip = null, trackingTip = null] = await resolveAll(
    repo,
    refs.filter((ref) => typeof ref === 'string'),
  );
  const trackingIsNewer = trackingTip && (!fetchedTip || (await isAncestor(repo, fetchedTip, trackingTip)));
  return {
    branch,
    tip,
    upstream,
    ...(typeof found === 'string' && { whyNoUpstream: found }),
    upstreamTip: trackingIsNewer ? trackingTip : fetchedTip,
    trackingTip,
  };
}

export async function readSituation(repo: Repository, environment: Environment): Promise<Situation> {
  const { settings, me, config, problem } = environment;
  const position = await repo.position();
  const { branch, operation } = position;
  const policy = config.git;
  const [lane, dedicated] = await Promise.all([
    branch === null ? null : readLane(repo, branch, upstreamOf(settings, branch)),
    policy.branchPolicy === 'dedicated'
      ? readLane(repo, policy.branch, dedicatedUpstreamOf(settings, policy.branch))
      : null,
  ]);
  const head = lane && !operation ? lane.tip : ((await resolveAll(repo, ['HEAD']))[0] ?? null);
  return { ...position, settings, me, policy, configProblem: problem, head, lane, dedicated };
}
