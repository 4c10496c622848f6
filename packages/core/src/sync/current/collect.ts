import { existsSync } from 'node:fs';
import { isTombstone } from '../../comment/parse.ts';
import { tryReadCommentFile } from '../../comment/read.ts';
import { tombstoneOf } from '../../comment/tombstone.ts';
import { deletionsBetween } from '../../git/history.ts';
import { readBlobs, readNames } from '../../git/objects.ts';
import { isUnmerged, margoFolderStatus } from '../../git/status.ts';
import { COMMENTS_FOLDER, commentIdOf, kindOf } from '../../store/dataPaths.ts';
import { holds } from '../../store/incoming.ts';
import { isReadable, sameData, stampData, withSaved } from '../../store/mergeData.ts';
import { pacer } from '../../store/pacer.ts';
import type { Clone } from '../Clone.ts';
import { ownDataName } from '../commentData.ts';
import type { Entry } from '../Outbox.ts';
import type { FileChange } from '../outgoing.ts';
import { adoptWhatBelongs } from './strays.ts';

export interface CollectRequest {
  branch: string;
  tip: string;
  upstreamTip: string | null;
  /** How long a file that someone else wrote must have been still. */
  settleMs: number;
}

export interface Collected {
  /** What the next commit should hold. */
  changes: FileChange[];
  /** Some file is still being written; look again soon. */
  unsettled: boolean;
}

/** More files gone at once than this is an accident or a clean-up, and not margo's to pass on. */
const MAX_DELETIONS = 5;

/** One pass that brings the margo folder and the outbox into line, for the branch that is checked out. */
class Collector {
  readonly #clone: Clone;
  readonly #request: CollectRequest;
  readonly #result: Collected = { changes: [], unsettled: false };
  #codes = new Map<string, string>();
  #committed = new Map<string, Buffer>();
  #published = new Map<string, Buffer>();
  #stranded: Entry[] = [];
  #deletedCount = 0;
  #deletions: Map<string, string> | undefined;

  constructor(clone: Clone, request: CollectRequest) {
    this.#clone = clone;
    this.#request = request;
  }

  async run(): Promise<Collected> {
    const { repo, outbox, writeLock } = this.#clone;
    const { branch, tip, upstreamTip } = this.#request;
    this.#stranded = await adoptWhatBelongs(this.#clone, branch, tip);
    const status = (await margoFolderStatus(repo)).filter(({ code }) => code !== '!!');
    const unmerged = status.filter(isUnmerged).map(({ path }) => repo.nameOf(path));
    for (const { path, code } of status) {
      const name = ownDataName(repo, path);
      if (name && !this.#codes.has(name)) this.#codes.set(name, code);
    }
    this.#deletedCount = [...this.#codes.values()].filter((code) => code === ' D').length;
    const names = [...new Set([...this.#codes.keys(), ...(await this.#displaced())])].filter(
      (name) => !unmerged.includes(name),
    );
    if (names.length === 0) return this.#result;

    this.#committed = await readNames(repo, tip, names);
    this.#published = upstreamTip === tip ? this.#committed : await readNames(repo, upstreamTip, names);
    await writeLock.run(async () => {
      const position = await repo.position();
      if (position.branch !== branch || position.operation) return;
      const foreign = outbox.all().filter((entry) => entry.branch !== branch);
      const pace = pacer();
      for (const name of names) {
        await pace();
        await this.#collect(name, foreign);
      }
    });
    return this.#result;
  }

  /** The saves that are not in their files as they were saved. */
  async #displaced(): Promise<string[]> {
    const { outbox, folder } = this.#clone;
    const names: string[] = [];
    const pace = pacer();
    for (const { name, content } of outbox.of(this.#request.branch)) {
      await pace();
      if (!sameData(name, folder.tryRead(name) ?? null, content)) names.push(name);
    }
    return names;
  }

  #isSettled(name: string): boolean {
    const settled = this.#clone.folder.hasBeenStill(name, this.#request.settleMs);
    this.#result.unsettled ||= !settled;
    return settled;
  }

  async #collect(name: string, foreign: Entry[]): Promise<void> {
    const { outbox, folder } = this.#clone;
    const { branch } = this.#request;
    const onDisk = this.#clone.folder.tryRead(name);
    const entry = outbox.get(branch, name);
    const code = this.#codes.get(name);
    if (onDisk === undefined) return;

    const isOnDisk = (other: Entry): boolean => other.name === name && sameData(name, other.content, onDisk);
    if (code && !(entry && isOnDisk(entry)) && foreign.some(isOnDisk)) {
      if (!this.#stranded.some(isOnDisk)) await this.#putAway(name, code);
      return;
    }
    // Staged by a person, who means to commit it.
    if (code?.endsWith(' ') && !(entry && isOnDisk(entry))) return;

    const content = onDisk ? this.#reconcile(name, onDisk, entry) : await this.#replaceMissing(name, entry);
    if (!content) return;
    if (!entry?.content.equals(content)) await outbox.put({ branch, name, content });
    if (!onDisk?.equals(content)) await folder.write(name, content);
    const committed = this.#committed.get(name);
    if (!sameData(name, committed ?? null, content)) {
      this.#result.changes.push({
        name,
        before: committed ?? this.#published.get(name) ?? null,
        after: content,
      });
    }
  }

  /** Git carried another branch's unsent file across a switch. It is safe in the outbox, for that branch. */
  async #putAway(name: string, code: string): Promise<void> {
    const { repo, folder } = this.#clone;
    if (code !== '??' && code !== ' M') return;
    const asCheckedOut = ['cat-file', '--filters', `${this.#request.tip}:${repo.pathOf(name)}`];
    await folder.write(name, code === '??' ? null : await repo.bytes(asCheckedOut));
    // This branch may have an entry of its own to put back.
    this.#result.unsettled = true;
  }

  /** What a file that is present should hold, or null to leave it be. */
  #reconcile(name: string, onDisk: Buffer, entry: Entry | null): Buffer | null {
    const now = Date.now();
    const isChanged = this.#codes.has(name);
    const isAsSaved = entry && sameData(name, onDisk, entry.content);
    if (isChanged && !isAsSaved && !(this.#isSettled(name) && isReadable(name, onDisk))) return null;

    const committed = this.#committed.get(name) ?? null;
    const isUncommitted = entry && !sameData(name, committed, entry.content);
    const content = isUncommitted ? withSaved(name, onDisk, entry.content, now) : onDisk;
    if (!content || !isChanged || kindOf(name) !== 'comment') return content;
    const before = committed ?? this.#published.get(name);
    if (!before) return content;
    // An editor that saves a stale buffer drops the replies that came meanwhile, so they are put back.
    return isAsSaved
      ? stampData(name, before, content, now)
      : (withSaved(name, content, before, now) ?? content);
  }

  /** What should stand where a file is gone, or null for nothing. */
  async #replaceMissing(name: string, entry: Entry | null): Promise<Buffer | null> {
    if (this.#codes.get(name) === ' D') return this.#tombstoneFor(name, entry);
    if (!entry) return null;
    const { repo, outbox } = this.#clone;
    this.#deletions ??= await deletionsBetween(repo, null, this.#request.tip);
    const [deleted] = await readBlobs(repo, [this.#deletions.get(name) ?? null]);
    if (!deleted || !holds(name, deleted, entry.content)) return entry.content;
    await outbox.remove(entry);
    return null;
  }

  #tombstoneFor(name: string, entry: Entry | null): Buffer | null {
    if (this.#deletedCount > MAX_DELETIONS) return null;
    const id = commentIdOf(name);
    const file = tryReadCommentFile(entry?.content ?? this.#committed.get(name) ?? null);
    const folderRemains = existsSync(this.#clone.folder.pathOf(COMMENTS_FOLDER));
    if (!id || !file || isTombstone(file) || !folderRemains) return null;
    return this.#isSettled(COMMENTS_FOLDER) ? Buffer.from(tombstoneOf(id, file, Date.now()).text) : null;
  }
}

/** Takes direct edits into the outbox, and puts back whatever git or an editor has undone of a save. */
export function collect(clone: Clone, request: CollectRequest): Promise<Collected> {
  return new Collector(clone, request).run();
}
