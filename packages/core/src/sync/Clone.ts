import { join } from 'node:path';
import { Network } from '../git/Network.ts';
import type { Repository } from '../git/Repository.ts';
import type { DataFolder } from '../store/DataFolder.ts';
import { Lock, WRITE_PATIENCE_MS } from '../store/Lock.ts';
import { shortHash } from '../text/hash.ts';
import { BranchFiles } from './dedicated/BranchFiles.ts';
import { Suspects } from './dedicated/Suspects.ts';
import { Journal } from './Journal.ts';
import { Outbox } from './Outbox.ts';
import type { FileChange } from './outgoing.ts';

/** All that sync works on: a working tree, an app's margo folder in it, and margo's state in the git directory. */
export class Clone {
  readonly repo: Repository;
  readonly folder: DataFolder;
  readonly network: Network;
  readonly outbox: Outbox;
  /** The ids of the commits that margo made here. A subject proves nothing: `--amend` keeps it. */
  readonly ownCommits: Journal;
  // Take them in this order. They are apart so that a stalled server holds up neither a commit nor a save.
  readonly networkLock: Lock;
  readonly commitLock: Lock;
  readonly writeLock: Lock;
  /** Where the policy `dedicated` notes what it last put in this working tree's margo folder. */
  readonly mirrorRecordFile: string;
  readonly suspects = new Suspects();
  readonly branchFiles: BranchFiles;
  /** The last commit that this process made. It spares `publish` from working out what it holds. */
  lastCommit: { id: string; parent: string | null; changes: FileChange[] } | undefined;
  /** The app's own folder in the git directory, which all working trees share. */
  readonly appState: string;

  constructor(repo: Repository, folder: DataFolder) {
    const state = join(repo.commonDir, 'margo');
    this.repo = repo;
    this.folder = folder;
    this.appState = join(state, 'apps', shortHash(repo.prefix));
    this.mirrorRecordFile = join(repo.gitDir, 'margo', 'apps', shortHash(repo.prefix), 'mirror.json');
    this.branchFiles = new BranchFiles(repo);
    this.network = new Network(repo);
    this.outbox = new Outbox(join(this.appState, 'outbox'));
    this.ownCommits = new Journal(join(state, 'commits'));
    this.networkLock = new Lock(join(state, 'network'), 300_000);
    this.commitLock = new Lock(join(state, 'commit'), 60_000);
    this.writeLock = new Lock(join(state, 'write'), WRITE_PATIENCE_MS);
  }

  /** Lines of `<upstream commit> <name>`: what this clone has delivered to a branch, and in which commit. */
  deliveries(branch: string): Journal {
    return new Journal(join(this.appState, 'delivered', shortHash(branch, 20)));
  }
}
