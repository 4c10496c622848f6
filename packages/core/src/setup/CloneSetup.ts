import { rm } from 'node:fs/promises';
import { dirname, join, posix } from 'node:path';
import { loadConfig } from '../config/loadConfig.ts';
import { Repository } from '../git/Repository.ts';
import { Settings } from '../git/Settings.ts';
import type { GitState } from '../shared/api.ts';
import { DataFolder } from '../store/DataFolder.ts';
import { listFolder } from '../store/files.ts';
import { Clone } from '../sync/Clone.ts';
import { inspect } from '../sync/inspect.ts';
import {
  attributedFolders,
  type DriverState,
  driverState,
  unregisterMergeDriver,
} from '../sync/mergeDriver.ts';
import { receive } from '../sync/receive.ts';
import { readSituation, type Situation } from '../sync/situation.ts';
import { Identity } from '../workspace/Identity.ts';
import { findUnsent, planRescue, type Rescue } from './unsent.ts';

export interface CloneReport {
  state: GitState;
  destination: { remote: string; branch: string } | null;
  driver: DriverState;
  /** The names of the files that the team is not known to have as they are here. */
  unsent: string[];
  /** The branch for comments, if the policy is `dedicated` and the branch exists. */
  dedicatedBranch: string | null;
}

/** As long as the first try of a sync. */
const REMOTE_TIMEOUT_MS = 15_000;

function countEntries(outboxFolder: string): number {
  return listFolder(outboxFolder).filter((file) => file.endsWith('.json')).length;
}

/** What margo keeps in a clone for one app. Unlike a `Workspace`, it writes nothing until `remove`. */
export class CloneSetup {
  readonly #appRoot: string;
  readonly #clone: Clone;

  private constructor(appRoot: string, clone: Clone) {
    this.#appRoot = appRoot;
    this.#clone = clone;
  }

  /** Null outside a repository. Both paths are absolute. */
  static async open(appRoot: string, margoDir: string): Promise<CloneSetup | null> {
    const repo = await Repository.discover(appRoot, margoDir);
    return repo && new CloneSetup(appRoot, new Clone(repo, new DataFolder(margoDir)));
  }

  async #situation(asDedicated: boolean): Promise<Situation> {
    const { repo, folder } = this.#clone;
    const { config, problem } = loadConfig(folder.root);
    if (asDedicated) config.git = { ...config.git, branchPolicy: 'dedicated' };
    const settings = await Settings.read(repo.root);
    const me = new Identity(this.#appRoot, folder).person(settings, config);
    return readSituation(repo, { config, problem, settings, me });
  }

  /** How things stand, or would under the policy `dedicated`. It uses no network. */
  async report({ asDedicated = false } = {}): Promise<CloneReport> {
    const clone = this.#clone;
    const situation = await this.#situation(asDedicated);
    const { head, lane, dedicated, settings } = situation;
    const { upstream, upstreamTip = null } = dedicated ?? lane ?? {};
    const received = await receive(clone.repo, dedicated ? dedicated.tip : head, upstreamTip);
    const unknowns = { hasNewCode: false, failure: null, conflicted: [], unreadable: [] };
    return {
      state: await inspect(clone, { situation, received, ...unknowns }),
      destination: upstream ? { remote: upstream.remote, branch: upstream.branch } : null,
      driver: driverState(settings),
      unsent: settings.remotes().length > 0 ? await findUnsent(clone, situation) : [],
      dedicatedBranch: dedicated?.tip || dedicated?.upstreamTip ? dedicated.branch : null,
    };
  }

  /** Asks the remote, and fetches nothing. Git's own words are left out, since they may quote the URL. */
  async reach(remote: string): Promise<boolean> {
    const args = ['ls-remote', '--', remote, 'HEAD'];
    return (await this.#clone.repo.run(args, { timeoutMs: REMOTE_TIMEOUT_MS })).code === 0;
  }

  /** The margo folders of the repository's other apps, from its root. */
  async otherApps(): Promise<string[]> {
    const { repo } = this.#clone;
    const args = ['grep', '-lz', '--untracked', '-F', 'comments/*.md merge=margo', '--', '*.gitattributes'];
    const { stdout } = await repo.run(args, { env: { GIT_LITERAL_PATHSPECS: '0' } });
    const folders = stdout.toString().split('\0').filter(Boolean).map(posix.dirname);
    return [...new Set([...folders.map((folder) => `${folder}/`), ...attributedFolders(repo)])].filter(
      (folder) => folder !== repo.prefix,
    );
  }

  /** The files that `remove` would write, to keep what only the outbox holds. */
  rescues(): Rescue[] {
    return planRescue(this.#clone);
  }

  /** Takes this app out of the git directory, and margo too if no other app uses it. */
  async remove({ keepsComments }: { keepsComments: boolean }): Promise<void> {
    const { repo, folder, outbox, writeLock, mirrorRecordFile } = this.#clone;
    const discard = (path: string): Promise<void> => rm(path, { recursive: true, force: true });
    await writeLock.run(async () => {
      for (const { name, content } of keepsComments ? this.rescues() : []) await folder.write(name, content);
      // An entry that a later release wrote cannot be read here, and so was not rescued.
      if (countEntries(outbox.folder) === outbox.all().length) await discard(dirname(outbox.folder));
      await discard(dirname(mirrorRecordFile));
    });
    const isLast = (await this.otherApps()).length === 0;
    await unregisterMergeDriver(repo, isLast);
    // An app that is only on another branch may still have comments to send.
    const apps = join(repo.commonDir, 'margo', 'apps');
    const isWaiting = (app: string): boolean => countEntries(join(apps, app, 'outbox')) > 0;
    if (!isLast || listFolder(apps).some(isWaiting)) return;
    const input = await repo.bytes(['for-each-ref', '--format=delete %(refname)', 'refs/margo']);
    await repo.bytes(['update-ref', '--stdin'], { input });
    for (const gitDir of new Set([repo.commonDir, repo.gitDir])) await discard(join(gitDir, 'margo'));
    for (const path of ['refs/margo', 'logs/refs/margo']) await discard(join(repo.commonDir, path));
  }
}
