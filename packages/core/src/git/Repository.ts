import { existsSync, readFileSync } from 'node:fs';
import { join, posix, relative, resolve, sep } from 'node:path';
import { GitError, type GitOptions, type GitResult, runGit } from './runGit.ts';

/** The file in the git directory that marks each operation in progress. */
export const OPERATION_MARKERS: Record<string, string> = {
  'rebase-merge': 'rebase',
  'rebase-apply': 'rebase',
  MERGE_HEAD: 'merge',
  CHERRY_PICK_HEAD: 'cherry-pick',
  REVERT_HEAD: 'revert',
  sequencer: 'cherry-pick',
  BISECT_LOG: 'bisect',
};

export interface Position {
  /** The branch that is checked out, or that a rebase or bisect will return to. */
  branch: string | null;
  operation: string | null;
}

/** One working tree of a clone, and where an app's margo folder lies in it. */
export class Repository {
  readonly root: string;
  readonly gitDir: string;
  /** Shared by all of the clone's working trees. */
  readonly commonDir: string;
  /** The margo folder as git spells it, with a closing slash. */
  readonly prefix: string;

  private constructor(root: string, gitDir: string, commonDir: string, prefix: string) {
    this.root = root;
    this.gitDir = gitDir;
    this.commonDir = commonDir;
    this.prefix = prefix;
  }

  static async discover(appRoot: string, margoDir: string): Promise<Repository | null> {
    const args = ['rev-parse', '--show-toplevel', '--absolute-git-dir', '--git-common-dir', '--show-prefix'];
    const { code, stdout } = await runGit(appRoot, args);
    const [root, gitDir, commonDir, appPrefix = ''] = stdout.toString().split('\n');
    if (code !== 0 || !root || !gitDir || !commonDir) return null;
    const prefix = posix.join(appPrefix, relative(appRoot, margoDir).replaceAll(sep, '/'), '/');
    if (prefix.startsWith('../')) return null;
    return new Repository(resolve(root), resolve(gitDir), resolve(appRoot, commonDir), prefix);
  }

  run(args: string[], options?: GitOptions): Promise<GitResult> {
    return runGit(this.root, args, options);
  }

  /**
   * Runs the body of a shell function, as an alias because that finds git's own shell on Windows too.
   * A shell starts each git for far less than it costs a large Node process.
   */
  runScript(body: string, args: string[], { config = [], ...options }: GitOptions = {}): Promise<GitResult> {
    const alias = `alias.margo-script=!script() {${body}}; script`;
    return this.run(['margo-script', ...args], { ...options, config: [...config, alias] });
  }

  /** Throws a `GitError` unless git succeeds. */
  async bytes(args: string[], options?: GitOptions): Promise<Buffer> {
    const result = await this.run(args, options);
    if (result.code !== 0) throw new GitError(args[0] ?? '', result);
    return result.stdout;
  }

  async text(args: string[], options?: GitOptions): Promise<string> {
    return (await this.bytes(args, options)).toString().trimEnd();
  }

  /** The path of a file in the margo folder. */
  pathOf(name: string): string {
    return this.prefix + name;
  }

  nameOf(path: string): string | null {
    return path.startsWith(this.prefix) ? path.slice(this.prefix.length) : null;
  }

  get indexFile(): string {
    return join(this.gitDir, 'index');
  }

  #readLine(file: string): string | null {
    try {
      return readFileSync(join(this.gitDir, file), 'utf8').trim();
    } catch {
      return null;
    }
  }

  /** Read from git's files, not by running it, because saving a comment waits for this. */
  async position(): Promise<Position> {
    const marker = Object.keys(OPERATION_MARKERS).find((file) => existsSync(join(this.gitDir, file)));
    let head = /^ref: (.*)/.exec(this.#readLine('HEAD') ?? '')?.[1];
    // The reftable format keeps only a placeholder in HEAD.
    if (head === 'refs/heads/.invalid')
      head = (await this.run(['symbolic-ref', '-q', 'HEAD'])).stdout.toString().trim();
    const bisectStart = marker === 'BISECT_LOG' ? this.#readLine('BISECT_START') : null;
    const returnsTo =
      bisectStart && !/^[0-9a-f]{40,}$/.test(bisectStart)
        ? `refs/heads/${bisectStart}`
        : marker && this.#readLine(`${marker}/head-name`);
    return {
      branch: /^refs\/heads\/(.+)/.exec(head || returnsTo || '')?.[1] ?? null,
      operation: (marker && OPERATION_MARKERS[marker]) ?? null,
    };
  }
}
