import { changesBetween } from '../../git/history.ts';
import { listNames } from '../../git/objects.ts';
import type { Repository } from '../../git/Repository.ts';

type Blobs = ReadonlyMap<string, string>;

/** Lists the dedicated branch's files. From one tip to the next, git is asked only for the difference. */
export class BranchFiles {
  readonly #repo: Repository;
  #last: { commit: string; blobs: Blobs } | undefined;

  constructor(repo: Repository) {
    this.#repo = repo;
  }

  async #read(commit: string): Promise<Blobs> {
    const last = this.#last;
    if (last?.commit === commit) return last.blobs;
    // Git may have pruned the last commit since.
    const changes = last && (await changesBetween(this.#repo, last.commit, commit).catch(() => undefined));
    if (!changes) return listNames(this.#repo, commit);
    const blobs = new Map(last.blobs);
    for (const { path, after, isPlainFile } of changes) {
      const name = this.#repo.nameOf(path);
      if (name && after && isPlainFile) blobs.set(name, after);
      else if (name) blobs.delete(name);
    }
    return blobs;
  }

  /** The blob of each plain file in the margo folder, by name. */
  async at(commit: string | null): Promise<Blobs> {
    if (!commit) return new Map();
    const blobs = await this.#read(commit);
    this.#last = { commit, blobs };
    return blobs;
  }
}
