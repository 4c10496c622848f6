import { shortHash } from '../text/hash.ts';
import type { Settings } from './Settings.ts';

export interface Upstream {
  remote: string;
  branch: string;
  /** Where margo fetches to. Moving the user's `origin/*` would defeat their `--force-with-lease`. */
  fetchedRef: string;
  /** The user's own record of the branch, such as `refs/remotes/origin/main`. */
  trackingRef: string | null;
  /** The dedicated branch is margo's to create. A code branch never is: that would publish code. */
  mayCreate: boolean;
}

function trackingRefOf(settings: Settings, remote: string, branch: string): string | null {
  const ref = `refs/heads/${branch}`;
  for (const refspec of settings.all(`remote.${remote}.fetch`)) {
    const [source = '', destination] = refspec.replace(/^\+/, '').split(':');
    const [start = '', end] = source.split('*');
    if (!destination?.startsWith('refs/remotes/')) continue;
    if (source === ref) return destination;
    if (end !== undefined && ref.startsWith(start) && ref.endsWith(end)) {
      return destination.replace('*', () => ref.slice(start.length, ref.length - end.length));
    }
  }
  return null;
}

export type FoundUpstream = Upstream | 'no-upstream' | 'other-upstream';

function upstreamOn(settings: Settings, remote: string, branch: string, mayCreate = false): Upstream {
  // One flat name, since `a` and `a/b` cannot both be refs and margo never prunes its own.
  const name = `${branch.replace(/\W+/g, '-').slice(0, 40)}-${shortHash(`${remote}\n${branch}`)}`;
  return {
    remote,
    branch,
    fetchedRef: `refs/margo/fetched/${name}`,
    trackingRef: trackingRefOf(settings, remote, branch),
    mayCreate,
  };
}

/** Only where pulling and pushing agree on one branch of the same name is it clear where comments go. */
export function upstreamOf(settings: Settings, branch: string): FoundUpstream {
  const remote = settings.get(`branch.${branch}.remote`);
  const merge = settings.get(`branch.${branch}.merge`);
  if (!remote || !merge) return 'no-upstream';
  const pushRemote =
    settings.get(`branch.${branch}.pushremote`) ?? settings.get('remote.pushdefault') ?? remote;
  const agree =
    merge === `refs/heads/${branch}` && pushRemote === remote && settings.remotes().includes(remote);
  return agree ? upstreamOn(settings, remote, branch) : 'other-upstream';
}

/** The remote that is set for the branch, else the only one, else the one that all branches track. */
export function dedicatedUpstreamOf(settings: Settings, branch: string): FoundUpstream {
  const remotes = settings.remotes();
  const tracked = settings
    .subsections('branch', 'remote')
    .map((name) => settings.get(`branch.${name}.remote`));
  const choices = [[settings.get(`branch.${branch}.remote`)], remotes, tracked].map((names) =>
    remotes.filter((remote) => names.includes(remote)),
  );
  const [remote] = choices.find((names) => names.length === 1) ?? [];
  return remote ? upstreamOn(settings, remote, branch, true) : 'other-upstream';
}
