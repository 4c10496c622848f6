import { statSync } from 'node:fs';
import { appendFile, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { packageRoot, packageVersion } from '../packageRoot.ts';
import type { Comment } from '../shared/api.ts';
import { shortHash } from '../text/hash.ts';
import { writeFileAtomic } from './files.ts';

/** Fewer are parsed in no time, and are not worth a file. */
const WORTHWHILE_COUNT = 20;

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
  readonly #stored = new Map<string, string>();
  readonly #used: string[] = [];
  readonly #added: string[] = [];

  private constructor(file: string, text: string) {
    this.#file = file;
    for (const line of text.split('\n')) if (line) this.#stored.set(line.slice(0, line.indexOf(' ')), line);
  }

  static async open(file: string): Promise<ParseCache> {
    return new ParseCache(file, await readFile(file, 'utf8').catch(() => ''));
  }

  #read(key: string): Comment | null | undefined {
    try {
      return JSON.parse(this.#stored.get(key)?.slice(key.length) ?? '');
    } catch {
      return undefined;
    }
  }

  /** `content` stands for the file's name and bytes. Null is a deleted comment. */
  get(content: string, parse: () => Comment | null): Comment | null {
    const key = shortHash(`${this.#build} ${content}`, 24);
    const known = this.#read(key);
    if (known !== undefined) {
      this.#used.push(this.#stored.get(key) ?? '');
      return known;
    }
    const comment = parse();
    this.#added.push(`${key} ${JSON.stringify(comment)}`);
    return comment;
  }

  /** Never fails: the folder may be read-only. */
  async save(): Promise<void> {
    const count = this.#used.length + this.#added.length;
    if (this.#added.length === 0 || count < WORTHWHILE_COUNT) return;
    const isMostlyInUse = this.#used.length * 2 > this.#stored.size;
    const saving = isMostlyInUse
      ? appendFile(this.#file, `\n${this.#added.join('\n')}`)
      : writeFileAtomic(this.#file, [...this.#used, ...this.#added].join('\n'));
    await saving.catch(() => {});
  }
}
