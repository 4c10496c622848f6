import { statSync } from 'node:fs';
import { appendFile, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { packageRoot, packageVersion } from '../packageRoot.ts';
import type { Comment } from '../shared/api.ts';
import { shortHash } from '../text/hash.ts';
import { writeFileAtomic } from './files.ts';

/** Fewer are parsed in no time, and are not worth a file. */
const WORTHWHILE_COUNT = 20;
const KEY_LENGTH = 24;
const LINE_BREAK = 0x0a;

/** Two builds from git can share a version, and read a file differently. */
function buildName(): string {
  const built = statSync(join(packageRoot(), 'dist', 'cli.js'), { throwIfNoEntry: false });
  return `${packageVersion()} ${built?.size} ${built?.mtimeMs}`;
}

/**
 * Comments as they were last parsed, by their file's name and content, since parsing YAML is most of what indexing
 * costs. It is a file of lines that can be deleted at any time. A line that is torn, or from another build, is a miss.
 */
export class ParseCache {
  readonly #file: string;
  readonly #build = buildName();
  /** Each line with the break before it. As bytes they stay out of the heap, which is slow to shrink again. */
  readonly #stored = new Map<string, Buffer>();
  readonly #used: Buffer[] = [];
  readonly #added: Buffer[] = [];

  private constructor(file: string, bytes: Buffer) {
    this.#file = file;
    for (let start = bytes.indexOf(LINE_BREAK); start >= 0; ) {
      const end = bytes.indexOf(LINE_BREAK, start + 1);
      const line = bytes.subarray(start, end < 0 ? undefined : end);
      this.#stored.set(line.toString('latin1', 1, 1 + KEY_LENGTH), line);
      start = end;
    }
  }

  static async open(file: string): Promise<ParseCache> {
    return new ParseCache(file, await readFile(file).catch(() => Buffer.alloc(0)));
  }

  #read(key: string): Comment | null | undefined {
    const line = this.#stored.get(key);
    if (!line) return undefined;
    try {
      const comment = JSON.parse(line.toString('utf8', 1 + KEY_LENGTH));
      this.#used.push(line);
      return comment;
    } catch {
      return undefined;
    }
  }

  /** `content` stands for the file's name and bytes. `parse` gives JSON, in which null is a deleted comment. */
  get(content: string, parse: () => string): Comment | null {
    const key = shortHash(`${this.#build} ${content}`, KEY_LENGTH);
    const known = this.#read(key);
    if (known !== undefined) return known;
    const json = parse();
    this.#added.push(Buffer.from(`\n${key} ${json}`));
    return JSON.parse(json);
  }

  /** Drops the lines that were not asked for, if `hasSeenAll` and they are many. Never fails: the folder may be read-only. */
  async save(hasSeenAll: boolean): Promise<void> {
    const count = this.#used.length + this.#added.length;
    if (this.#added.length === 0 || count < WORTHWHILE_COUNT) return;
    const isWorthKeeping =
      this.#stored.size > 0 && (!hasSeenAll || this.#used.length * 2 > this.#stored.size);
    const saving = isWorthKeeping
      ? appendFile(this.#file, Buffer.concat(this.#added))
      : writeFileAtomic(this.#file, Buffer.concat([...this.#used, ...this.#added]));
    await saving.catch(() => {});
  }
}
