import { isTombstone, toComment } from '../comment/parse.ts';
import { readCommentFile } from '../comment/read.ts';
import { messageOf } from '../MargoError.ts';
import type { Comment, ListQuery, Problem, ServerEvent } from '../shared/api.ts';
import { prepareForQueries } from '../shared/query.ts';
import { shortHash } from '../text/hash.ts';
import { Backlog } from './Backlog.ts';
import type { DataFolder } from './DataFolder.ts';
import { commentIdOf, commentName } from './dataPaths.ts';
import { combine, type Incoming } from './incoming.ts';
import { withSaved } from './mergeData.ts';
import { PageIndex } from './PageIndex.ts';
import { ParseCache } from './ParseCache.ts';

export interface CatalogListener {
  emit(event: ServerEvent): void;
  problemsChanged(): void;
}

/** File times can lag the clock a little. */
const CLOCK_SLACK_MS = 100;

/** What is read back from JSON takes less memory: the parser's strings each keep the whole file alive. */
function commentAsJson(id: string, content: Buffer): string {
  const file = readCommentFile(content);
  return JSON.stringify(isTombstone(file) ? null : toComment(id, file));
}

function sameBytes(a: Buffer | null, b: Buffer | null): boolean {
  return a === b || Boolean(a && b?.equals(a));
}

function sameIncoming(a: Incoming, b: Incoming): boolean {
  return sameBytes(a.theirs, b.theirs) && sameBytes(a.base, b.base);
}

function namesThatDiffer<T>(a: Map<string, T>, b: Map<string, T>, same: (a: T, b: T) => boolean): string[] {
  const names = [...a.keys()].filter((name) => !b.has(name));
  for (const [name, value] of b) {
    const old = a.get(name);
    if (!old || !same(old, value)) names.push(name);
  }
  return names;
}

/** The comments as people see them: the files, merged with the outbox and the upstream's, indexed in memory. */
export class Catalog {
  readonly #folder: DataFolder;
  /** The margo folder as a problem names it. */
  readonly #label: string;
  readonly #listener: CatalogListener;
  readonly #backlog = new Backlog((name) => this.refresh(name));
  readonly #openedAt = Date.now() - CLOCK_SLACK_MS;
  readonly #comments = new Map<string, Comment>();
  readonly #byPage = new PageIndex('target');
  readonly #byEarlierPage = new PageIndex('previousTarget');
  readonly #conflicted = new Set<string>();
  readonly #problems = new Map<string, Problem>();
  /** Of the content behind each name, so that a file that has not changed is not parsed again. */
  readonly #hashes = new Map<string, string>();
  #firstScan: Promise<void> | undefined;
  #openingCache: Promise<ParseCache> | undefined;
  /** Open during the first scan. Later ones parse only what has changed anyway. */
  #cache: ParseCache | undefined;
  /** What the first scan has yet to read. Unless it has changed since the start, it is no news. */
  #unread = new Set<string>();
  /** Whether the layers' files are to wait for the first scan. */
  #awaitsScan = false;
  #saved = new Map<string, Buffer>();
  #incoming = new Map<string, Incoming>();

  constructor(folder: DataFolder, label: string, listener: CatalogListener) {
    this.#folder = folder;
    this.#label = label;
    this.#listener = listener;
  }

  get(id: string): Comment | undefined {
    return this.#comments.get(id);
  }

  comments({ url, pinsOn }: Pick<ListQuery, 'url' | 'pinsOn'> = {}): Iterable<Comment> {
    if (url !== undefined) return this.#byPage.on(url);
    if (pinsOn === undefined) return this.#comments.values();
    return new Set([...this.#byPage.on(pinsOn), ...this.#byEarlierPage.on(pinsOn)]);
  }

  problems(): Problem[] {
    return [...this.#problems.values()];
  }

  unreadableNames(): string[] {
    return [...this.#problems.keys()];
  }

  conflictedNames(): string[] {
    return [...this.#conflicted].map(commentName);
  }

  /** A file as it stands on disk now, with all that the outbox and the upstream add to it. */
  content(name: string, saved = this.#saved.get(name) ?? null): Buffer | null {
    const onDisk = this.#folder.read(name);
    const local = saved ? (withSaved(name, onDisk, saved) ?? onDisk) : onDisk;
    const incoming = this.#incoming.get(name);
    const combined = incoming ? combine(name, local, incoming) : local;
    return combined === 'unreadable' ? local : combined;
  }

  setLayers(saved: Map<string, Buffer>, incoming: Map<string, Incoming>): void {
    const names = new Set([
      ...namesThatDiffer(this.#saved, saved, sameBytes),
      ...namesThatDiffer(this.#incoming, incoming, sameIncoming),
    ]);
    this.#saved = saved;
    this.#incoming = incoming;
    if (!this.#awaitsScan) this.refreshAll([...names]);
  }

  noteSaved(name: string, content: Buffer): void {
    this.#saved.set(name, content);
  }

  /** Says that a scan is about to come, and where it may keep what it parses. */
  expectScan(cacheFile: string): void {
    if (this.#firstScan) return;
    this.#openingCache ??= ParseCache.open(cacheFile);
    this.#awaitsScan = true;
  }

  #allNames(): string[] {
    const known = [this.#saved, this.#incoming, this.#hashes, this.#problems].flatMap((map) => [
      ...map.keys(),
    ]);
    return [...new Set([...this.#folder.commentFolderNames(), ...known])];
  }

  async #scanFirst(): Promise<void> {
    const cache = await this.#openingCache;
    this.#openingCache = undefined;
    this.#cache = cache;
    this.#awaitsScan = false;
    try {
      const names = this.#allNames();
      this.#unread = new Set(names);
      this.refreshAll(names);
      await this.caughtUp();
    } finally {
      this.#cache = undefined;
      await cache?.save(this.#unread.size === 0);
    }
  }

  /** Reads every file again, in slices, so that the dev server is never held up. */
  async scan(): Promise<void> {
    if (!this.#firstScan) {
      this.#firstScan = this.#scanFirst();
      return this.#firstScan;
    }
    await this.#firstScan.catch(() => {});
    this.refreshAll(this.#allNames());
    await this.caughtUp();
  }

  /** Many are read in the background; see `caughtUp`. */
  refreshAll(names: string[]): void {
    this.#backlog.add(names);
  }

  caughtUp(): Promise<void> {
    return this.#backlog.done();
  }

  stop(): void {
    this.#backlog.stop();
  }

  #parse(id: string, content: Buffer, hash: string): Comment | null {
    const parse = (): string => commentAsJson(id, content);
    return this.#cache ? this.#cache.get(`${id} ${hash}`, parse) : JSON.parse(parse());
  }

  refresh(name: string): void {
    const isFirstRead = this.#unread.delete(name);
    // Editors and the system leave hidden and backup files about.
    if (!/^comments\/[^./][^/]*\.md$/i.test(name)) return;
    const id = commentIdOf(name);
    let hash: string | undefined;
    try {
      const content = this.content(name);
      hash = content ? shortHash(content, 16) : undefined;
      if (hash && hash === this.#hashes.get(name)) return;
      if (content && !id) {
        throw new Error(
          'the name is not an id; rename the file to letters, digits, "-" or "_", ending in .md',
        );
      }
      const isNews = !isFirstRead || !this.#folder.hasBeenStill(name, Date.now() - this.#openedAt);
      if (id) this.#setComment(id, content && hash ? this.#parse(id, content, hash) : null, isNews);
      this.#setProblem(name, null);
    } catch (error) {
      if (id) this.#setComment(id, null, true);
      this.#setProblem(name, messageOf(error));
    }
    if (hash) this.#hashes.set(name, hash);
    else this.#hashes.delete(name);
  }

  #setComment(id: string, comment: Comment | null, isNews: boolean): void {
    const old = this.#comments.get(id);
    if (old && comment ? JSON.stringify(old) === JSON.stringify(comment) : !old && !comment) return;
    if (comment) prepareForQueries(comment);
    this.#byPage.replace(old, comment);
    this.#byEarlierPage.replace(old, comment);
    if (comment?.conflicts) this.#conflicted.add(id);
    else this.#conflicted.delete(id);
    if (comment) this.#comments.set(id, comment);
    else this.#comments.delete(id);
    if (isNews || old) this.#listener.emit(comment ? { type: 'comment', comment } : { type: 'removed', id });
  }

  #setProblem(name: string, cause: string | null): void {
    const file = `${this.#label}/${name}`;
    const message = cause === null ? undefined : `${file}: ${cause}`;
    if (this.#problems.get(name)?.message === message) return;
    if (message) this.#problems.set(name, { file, message });
    else this.#problems.delete(name);
    this.#listener.problemsChanged();
  }
}
