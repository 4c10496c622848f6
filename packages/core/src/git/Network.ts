import { resolveAll } from './objects.ts';
import type { Repository } from './Repository.ts';
import { type GitResult, withoutCredentials } from './runGit.ts';
import type { Settings } from './Settings.ts';
import type { Upstream } from './upstream.ts';

export type NetworkReason = 'unreachable' | 'login' | 'no-upstream' | 'protected' | 'refused';

export class NetworkError extends Error {
  readonly reason: NetworkReason;
  /** Whether the remote turned a push down only because another came at the same moment. */
  readonly isRace: boolean;

  constructor(reason: NetworkReason, detail: string, isRace = false) {
    super(detail);
    this.name = 'NetworkError';
    this.reason = reason;
    this.isRace = isRace;
  }
}

const LOGIN_FAILED =
  /authentication failed|could not read (username|password)|permission (to .* )?denied|access denied|error: 40[13]|host key verification failed/i;
const LOST_RACE =
  /\[rejected\]|cannot lock ref|failed to (lock|update ref)|incorrect old value|reference already exists|is at .* but expected/i;
const PROTECTED = /protect|hook declined|not allowed|pull request|merge request|rule violation/i;

function toError({ stdout, stderr }: GitResult): NetworkError {
  const refusal = /^!\t[^\t]*\t(.*)$/m.exec(withoutCredentials(stdout.toString()))?.[1];
  const detail = [refusal, stderr.replace(/^hint:.*\n?/gm, '').trim()]
    .filter(Boolean)
    .join('\n')
    .slice(0, 2000);
  if (refusal)
    return new NetworkError(PROTECTED.test(detail) ? 'protected' : 'refused', detail, LOST_RACE.test(detail));
  if (/couldn't find remote ref/i.test(detail)) return new NetworkError('no-upstream', detail);
  return new NetworkError(LOGIN_FAILED.test(detail) ? 'login' : 'unreachable', detail);
}

const FIRST_TIMEOUT_MS = 15_000;
const LONGEST_TIMEOUT_MS = 240_000;
/** A fetch that was started for the push to come serves it for this long. */
const PREFETCH_LIFE_MS = 2500;
const PUSH_SETTINGS = ['url', 'pushurl', 'proxy', 'proxyauthmethod', 'receivepack', 'vcs'];

/** The only two calls of a sync that leave the machine. Both throw a `NetworkError`. */
export class Network {
  readonly #repo: Repository;
  readonly #stopped = new AbortController();
  #timeoutMs = FIRST_TIMEOUT_MS;
  #prefetched: { ref: string; startedAt: number; tip: string | null } | undefined;

  constructor(repo: Repository) {
    this.#repo = repo;
  }

  async #call(args: string[], config: string[]): Promise<void> {
    const result = await this.#repo.run(args, {
      // The speed limit ends a stalled call even if margo was killed and cannot.
      config: [...config, 'http.lowSpeedLimit=1', `http.lowSpeedTime=${LONGEST_TIMEOUT_MS / 1000}`],
      timeoutMs: this.#timeoutMs,
      signal: this.#stopped.signal,
    });
    // A big download on a slow line looks like a stall, so each next try gets longer.
    this.#timeoutMs = result.timedOut ? Math.min(this.#timeoutMs * 2, LONGEST_TIMEOUT_MS) : FIRST_TIMEOUT_MS;
    if (result.code !== 0) throw toError(result);
  }

  /**
   * Gives the upstream's tip, and gets branches of the same remote `alongside` it in the same call.
   * No ref of the user's moves, and FETCH_HEAD stays as it is.
   */
  async fetch(upstream: Upstream, alongside: Upstream[] = []): Promise<string | null> {
    const prefetched = this.#prefetched;
    this.#prefetched = undefined;
    if (prefetched?.ref === upstream.fetchedRef && Date.now() - prefetched.startedAt < PREFETCH_LIFE_MS)
      return prefetched.tip;

    const quietly = ['--quiet', '--no-tags', '--no-prune', '--no-recurse-submodules', '--no-auto-gc'];
    const refspecs = [upstream, ...alongside].map(({ branch, fetchedRef, mayCreate }) => {
      // Unlike a name, a pattern may match nothing.
      const pattern = mayCreate ? '*' : '';
      return `+refs/heads/${branch}${pattern}:${fetchedRef}${pattern}`;
    });
    await this.#call(
      ['fetch', '--refmap=', '--no-write-fetch-head', ...quietly, '--', upstream.remote, ...refspecs],
      ['fetch.writeCommitGraph=false'],
    );
    return (await resolveAll(this.#repo, [upstream.fetchedRef]))[0] ?? null;
  }

  /** Fetches while a burst of changes is still being waited out, so that the next `fetch` need not. */
  async prefetch(upstream: Upstream): Promise<void> {
    const startedAt = Date.now();
    this.dropPrefetch();
    this.#prefetched = { ref: upstream.fetchedRef, startedAt, tip: await this.fetch(upstream) };
  }

  dropPrefetch(): void {
    this.#prefetched = undefined;
  }

  /** Never forced. It goes through a copy of the remote that has no refspecs, so `origin/*` does not move. */
  push(settings: Settings, { remote, branch }: Upstream, commit: string): Promise<void> {
    const copy = PUSH_SETTINGS.flatMap((key) =>
      settings.all(`remote.${remote}.${key}`).map((value) => `remote.margo-push.${key}=${value}`),
    );
    const only = ['--no-verify', '--no-follow-tags', '--recurse-submodules=no'];
    return this.#call(['push', '--porcelain', ...only, 'margo-push', `${commit}:refs/heads/${branch}`], copy);
  }

  stop(): void {
    this.#stopped.abort();
  }
}
