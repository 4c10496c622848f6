import { setImmediate as breathe } from 'node:timers/promises';
import { isTombstone, toComment } from '../comment/parse.ts';
import { readCommentFile } from '../comment/read.ts';
import { messageOf } from '../MargoError.ts';
import type { Comment, ListQuery, Problem, ServerEvent } from '../shared/api.ts';
import { shortHash } from '../text/hash.ts';
import type { DataFolder } from './DataFolder.ts';
import { commentIdOf, commentName } from './dataPaths.ts';
import { combine, type Incoming } from './incoming.ts';
import { withSaved } from './mergeData.ts';
import { PageIndex } from './PageIndex.ts';
import { ParseCache } from './ParseCache.ts';

const SLICE_MS = 10;

function readComment(id: string, content: Buffer): Comment | null {
  const file = readCommentFile(content);
  return isTombstone(file) ? null : toComment(id, file);
}

function namesThatDiffer<T>(a: Map<string, T>, b: Map<string, T>): string[] {
  return [...new Set([...a.keys(), ...b.keys()])].filter((name) => a.get(name) !== b.get(name));
}

/** The comments as people see them: the files, merged with the outbox and the upstream's, indexed in memory. */
export class Catalog {
  readonly #folder: DataFolder;
  /** The margo folder as a problem names it. */
  readonly #label: string;
  readonly #emit: (event: ServerEvent) => void;
  readonly #comments = new Map<string, Comment>();
  readonly #byPage = new PageIndex('target');
  readonly #byEarlierPage = new PageIndex('previousTarget');
  readonly #conflicted = new Set<string>();
  readonly #problems = new Map<string, Problem>();
  /** Of the content behind each name, so that a file that has not changed is not parsed again. */
  readonly #hashes = new Map<string, string>();
  #hasScanned = false;
  #saved = new Map<string, Buffer>();
  #incoming = new Map<string, Incoming>();

  constructor(folder: DataFolder, label: string, emit: (event: ServerEvent) => void) {
    this.#folder = folder;
    this.#label = label;
    this.#emit = emit;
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
    const names = [...namesThatDiffer(this.#saved, saved), ...namesThatDiffer(this.#incoming, incoming)];
    this.#saved = saved;
    this.#incoming = incoming;
    for (const name of new Set(names)) this.refresh(name);
  }

  noteSaved(name: string, content: Buffer): void {
    this.#saved.set(name, content);
  }

  /** Reads every file again, in slices, so that the dev server is never held up. */
  async scan(cacheFile?: string): Promise<void> {
    // Later scans parse only what has changed anyway.
    const cache = cacheFile && !this.#hasScanned ? await ParseCache.open(cacheFile) : undefined;
    this.#hasScanned = true;
    let sliceStart = performance.now();
    for (const name of new Set([
      ...this.#folder.commentFolderNames(),
      ...this.#hashes.keys(),
      ...this.#problems.keys(),
    ])) {
      this.refresh(name, cache);
      if (performance.now() - sliceStart < SLICE_MS) continue;
      await breathe();
      sliceStart = performance.now();
    }
    await cache?.save();
  }

  refresh(name: string, cache?: ParseCache): void {
    // Editors and the system leave hidden and backup files about.
    if (!/^comments\/[^./][^/]*\.md$/i.test(name)) return;
    const id = commentIdOf(name);
    try {
      const content = this.content(name);
      const hash = content && shortHash(content, 16);
      if (hash === this.#hashes.get(name)) return;
      if (hash) this.#hashes.set(name, hash);
      else this.#hashes.delete(name);
      if (content && !id) {
        throw new Error(
          'the name is not an id; rename the file to letters, digits, "-" or "_", ending in .md',
        );
      }
      const parse = (): Comment | null => (id && content ? readComment(id, content) : null);
      if (id) this.#setComment(id, cache && hash ? cache.get(`${id} ${hash}`, parse) : parse());
      this.#setProblem(name, null);
    } catch (error) {
      this.#hashes.delete(name);
      if (id) this.#setComment(id, null);
      this.#setProblem(name, messageOf(error));
    }
  }

  #setComment(id: string, comment: Comment | null): void {
    const old = this.#comments.get(id);
    if (old && comment ? JSON.stringify(old) === JSON.stringify(comment) : !old && !comment) return;
    this.#byPage.replace(old, comment);
    this.#byEarlierPage.replace(old, comment);
    if (comment?.conflicts) this.#conflicted.add(id);
    else this.#conflicted.delete(id);
    if (comment) this.#comments.set(id, comment);
    else this.#comments.delete(id);
    this.#emit(comment ? { type: 'comment', comment } : { type: 'removed', id });
  }

  #setProblem(name: string, cause: string | null): void {
    const file = `${this.#label}/${name}`;
    const message = cause === null ? undefined : `${file}: ${cause}`;
    if (this.#problems.get(name)?.message === message) return;
    if (message) this.#problems.set(name, { file, message });
    else this.#problems.delete(name);
    this.#emit({ type: 'problems', problems: this.problems() });
  }
}
