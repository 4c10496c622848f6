import { join } from 'node:path';
import { git, type Team, writeFiles } from '../../../../e2e/support/repos.ts';
import { type Comment, type GitState, messageOf, Workspace } from '../../../../packages/core/src/index.ts';
import { gitLines } from '../team.ts';
import { watchPersonalWork } from '../watchPersonalWork.ts';

/** One person with a clone. People keep to app files of their own, so any conflict in a pull is margo's. */
export class Member {
  readonly name: string;
  readonly folder: string;
  workspace: Workspace;
  isOnline = true;
  readonly #team: Team;
  #hasUncommittedSave = false;

  private constructor(team: Team, name: string, folder: string, workspace: Workspace) {
    this.#team = team;
    this.name = name;
    this.folder = folder;
    this.workspace = workspace;
  }

  static async join(team: Team, name: string): Promise<Member> {
    const folder = team.clone(name);
    const workspace = await Workspace.open({ cwd: folder });
    await workspace.registerMergeDriver();
    return new Member(team, name, folder, workspace);
  }

  async comments(): Promise<Comment[]> {
    const { comments, problems } = await this.workspace.list();
    if (problems.length > 0) throw new Error(`${this.name} cannot read ${problems[0]?.message}`);
    return comments;
  }

  noteSave(): void {
    this.#hasUncommittedSave = true;
  }

  async #runMargo(task: () => Promise<GitState>): Promise<GitState> {
    const findHarm = watchPersonalWork(this.folder, this.#team.remote);
    const state = await task();
    this.#hasUncommittedSave = false;
    const faults = findHarm();
    if (state.sync.reason === 'git-failed') faults.push(`git failed: ${state.sync.detail}`);
    if (faults.length > 0) throw new Error(`In the clone of ${this.name}, ${faults.join('; ')}`);
    return state;
  }

  commitComments(): Promise<GitState> {
    return this.#runMargo(() => this.workspace.commitPending());
  }

  sync(): Promise<GitState> {
    return this.#runMargo(() => this.workspace.sync());
  }

  async restart(): Promise<void> {
    await this.workspace.close();
    this.workspace = await Workspace.open({ cwd: this.folder });
  }

  setOnline(isOnline: boolean): void {
    if (isOnline === this.isOnline) return;
    this.isOnline = isOnline;
    const { remote, root } = this.#team;
    git(this.folder, 'remote', 'set-url', 'origin', isOnline ? remote : join(root, 'out-of-reach.git'));
  }

  editCode(text: string, pick: number): string {
    const file = `${this.name}-${pick % 2}.js`;
    writeFiles(this.folder, { [file]: `${text}\n` });
    return file;
  }

  stageCode(text: string, pick: number): void {
    git(this.folder, 'add', this.editCode(text, pick));
  }

  /** Every other commit takes all that has changed, comment files that margo has yet to commit included. */
  commitCode(text: string, pick: number): void {
    this.stageCode(text, pick);
    if (pick % 4 < 2) git(this.folder, 'add', '--all');
    git(this.folder, 'commit', '-m', text);
  }

  async pull(how: '--rebase' | '--no-rebase'): Promise<void> {
    // The CLI commits before it exits, and a server within its batching delay.
    if (this.#hasUncommittedSave) await this.commitComments();
    try {
      git(this.folder, 'pull', how, '--autostash', '--no-edit');
    } catch (error) {
      const status = git(this.folder, 'status', '--short');
      throw new Error(`The pull ${how} of ${this.name} failed: ${messageOf(error)}\n${status}`);
    }
    // Git exits with 0 when only putting back the autostash conflicts.
    const unmerged = git(this.folder, 'ls-files', '--unmerged');
    if (unmerged) throw new Error(`The pull ${how} of ${this.name} left conflicts:\n${unmerged}`);
  }

  /** Gives the commits that this push brought to the remote. */
  async pushCode(how: '--rebase' | '--no-rebase'): Promise<string[]> {
    await this.pull(how);
    const commits = gitLines(this.folder, 'rev-list', 'origin/main..HEAD');
    git(this.folder, 'push');
    return commits;
  }
}
