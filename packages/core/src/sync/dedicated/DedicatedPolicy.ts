import { existsSync } from 'node:fs';
import { mergeBase } from '../../git/history.ts';
import { NetworkError } from '../../git/Network.ts';
import { readBlobs, readNames, trackedNames } from '../../git/objects.ts';
import { dedicatedUpstreamOf } from '../../git/upstream.ts';
import { kindOf } from '../../store/dataPaths.ts';
import { sameData, withSaved } from '../../store/mergeData.ts';
import { adoptAll } from '../adopt.ts';
import type { Clone } from '../Clone.ts';
import { advanceTrackingRef, followUpstream } from '../follow.ts';
import type { FileChange } from '../outgoing.ts';
import { makeOwnCommit } from '../ownCommits.ts';
import type { Layers, Policy, SavePlace } from '../Policy.ts';
import { publish } from '../publish.ts';
import { type Lane, readLane, type Situation } from '../situation.ts';
import { isSuperseded } from '../superseded.ts';
import { MirrorRecord } from './MirrorRecord.ts';
import { collectEdits, updateMirror } from './mirror.ts';

/** Comments live on one orphan branch, and the margo folder is an ignored mirror of it. */
export class DedicatedPolicy implements Policy {
  readonly #clone: Clone;
  readonly #branch: () => string;
  /** Comment files that the checked-out branch still tracks. Changing one would make the tree dirty. */
  #tracked = new Set<string>();
  /** By blob, what the last look found missing from the mirror. A first mirror takes many looks to write. */
  #unmirrored = new Map<string, Buffer | null>();

  constructor(clone: Clone, branch: () => string) {
    this.#clone = clone;
    this.#branch = branch;
  }

  async branch(): Promise<string> {
    return this.#branch();
  }

  async placeFor(name: string): Promise<SavePlace> {
    return { branch: this.#branch(), writesFile: !this.#tracked.has(name) };
  }

  /** False if the branch has moved meanwhile, or someone has it checked out and would see their tree change. */
  async #moveBranch({ branch, tip }: Lane, to: string): Promise<boolean> {
    const { repo } = this.#clone;
    const ref = `refs/heads/${branch}`;
    const worktrees = await repo.text(['worktree', 'list', '--porcelain']);
    if (worktrees.split('\n').includes(`branch ${ref}`)) return false;
    return (await repo.run(['update-ref', '-m', 'margo: comments', ref, to, tip ?? ''])).code === 0;
  }

  async #uncommitted({ branch, tip }: Lane): Promise<FileChange[]> {
    const { repo, outbox, folder } = this.#clone;
    const entries = outbox.of(branch);
    const committed = await readNames(
      repo,
      tip,
      entries.map(({ name }) => name),
    );
    return entries.flatMap(({ name, content }) => {
      const before = committed.get(name) ?? null;
      // `collectEdits` has merged the decisions in this folder already, removals included.
      const isMerged = kindOf(name) === 'decisions' && sameData(name, folder.tryRead(name) ?? null, content);
      const after = isMerged || !before ? content : withSaved(name, content, before);
      return after && !sameData(name, before, after) ? [{ name, before, after }] : [];
    });
  }

  async commit(situation: Situation, settleMs: number): Promise<boolean> {
    const clone = this.#clone;
    const { me, policy, dedicated, operation } = situation;
    if (!dedicated) return false;
    const { branch, upstreamTip } = dedicated;
    // A fresh clone starts from what it has of the team's branch.
    const lane =
      !dedicated.tip && upstreamTip && (await this.#moveBranch(dedicated, upstreamTip))
        ? { ...dedicated, tip: upstreamTip }
        : dedicated;
    await adoptAll(clone, branch);
    // During a rebase, the files may be those of an old commit that still tracked them.
    const unsettled = !operation && (await collectEdits(clone, branch, lane.tip, settleMs));
    const changes = policy.autoCommit ? await this.#uncommitted(lane) : [];
    const commit = me && changes.length > 0 && (await makeOwnCommit(clone, situation, me, lane.tip, changes));
    const tip = commit && (await this.#moveBranch(lane, commit)) ? commit : lane.tip;
    await updateMirror(clone, branch, tip);
    return unsettled;
  }

  async #publish(situation: Situation, dedicated: Lane, mayPush: boolean): Promise<void> {
    const code = situation.lane?.upstream;
    const alongside = code && code.remote === dedicated.upstream?.remote ? [code] : [];
    try {
      await publish(this.#clone, situation, dedicated, { mayPush, alongside });
    } catch (error) {
      if (!(error instanceof NetworkError && error.reason === 'no-upstream')) throw error;
      // The code branch is gone from the remote, which is no reason to hold comments back.
      await publish(this.#clone, situation, dedicated, { mayPush });
    }
    if (code && alongside.length === 0) await this.#clone.network.fetch(code).catch(() => null);
  }

  #followBranch({ settings }: Situation, branch: string): Promise<Lane> {
    const clone = this.#clone;
    return clone.commitLock.run(async () => {
      const lane = await readLane(clone.repo, branch, dedicatedUpstreamOf(settings, branch));
      const { tip, upstreamTip } = lane;
      const isDone = async (from: string, to: string): Promise<boolean> =>
        isSuperseded(clone, { base: await mergeBase(clone.repo, from, to), tip: from, upstreamTip: to }, to);
      const mayMove = upstreamTip && upstreamTip !== tip && (!tip || (await isDone(tip, upstreamTip)));
      const followed =
        mayMove && (await this.#moveBranch(lane, upstreamTip)) ? { ...lane, tip: upstreamTip } : lane;
      await advanceTrackingRef(clone.repo, followed);
      await updateMirror(clone, branch, followed.tip);
      return followed;
    });
  }

  async exchange(situation: Situation, mayPush: boolean): Promise<void> {
    if (!situation.dedicated?.upstream) return;
    await this.#publish(situation, situation.dedicated, mayPush);
    const dedicated = await this.#followBranch(situation, situation.dedicated.branch);
    await followUpstream(this.#clone, { ...situation, dedicated });
  }

  async layers({ dedicated }: Situation): Promise<Layers> {
    const { repo, outbox, folder, branchFiles } = this.#clone;
    const [tracked, blobs] = await Promise.all([trackedNames(repo), branchFiles.at(dedicated?.tip ?? null)]);
    this.#tracked = tracked;
    // Reading needs no mirror: in a fresh clone, or after `git clean`, the files are not there yet.
    const record = MirrorRecord.of(this.#clone);
    const missing = (await record.touched()).filter((name) => !existsSync(folder.pathOf(name)));
    const names = [...new Set([...record.outdatedBy(blobs), ...missing])].filter((name) => blobs.has(name));
    const contents = await this.#readUnmirrored(names.flatMap((name) => blobs.get(name) ?? []));
    return {
      entries: outbox.of(this.#branch()),
      unmirrored: new Map(
        names.map((name) => [name, { base: null, theirs: contents.get(blobs.get(name) ?? '') ?? null }]),
      ),
    };
  }

  async #readUnmirrored(blobs: string[]): Promise<Map<string, Buffer | null>> {
    const known = this.#unmirrored;
    const unknown = blobs.filter((blob) => !known.get(blob));
    for (const [index, content] of (await readBlobs(this.#clone.repo, unknown)).entries())
      known.set(unknown[index] ?? '', content);
    this.#unmirrored = new Map(blobs.map((blob) => [blob, known.get(blob) ?? null]));
    return this.#unmirrored;
  }
}
