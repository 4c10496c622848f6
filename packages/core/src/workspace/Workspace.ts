import { realpathSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { Briefs } from '../agent/Briefs.ts';
import { Claims } from '../agent/Claims.ts';
import { DEFAULT_MARGO_DIR, findAppRoot } from '../app/findAppRoot.ts';
import { findApp } from '../app/findMargoDir.ts';
import type { Decision } from '../comment/decisions.ts';
import type { CommentPatch, NewComment } from '../comment/schema.ts';
import { CONFIG_FILE } from '../config/loadConfig.ts';
import type { Config } from '../config/schema.ts';
import type { Repository } from '../git/Repository.ts';
import { MargoError } from '../MargoError.ts';
import type {
  Comment,
  FixState,
  GitState,
  ListQuery,
  ListResult,
  Outline,
  Person,
  Problem,
  ServerEvent,
} from '../shared/api.ts';
import { isAttachmentName } from '../shared/attachments.ts';
import { outlineOf, runQuery } from '../shared/query.ts';
import { Catalog } from '../store/Catalog.ts';
import { DataFolder } from '../store/DataFolder.ts';
import { ATTACHMENTS_FOLDER, LOCAL_FOLDER } from '../store/dataPaths.ts';
import { isOversized } from '../store/dataSize.ts';
import { imageFileName } from '../store/images.ts';
import type { RoundOptions } from '../sync/Sync.ts';
import type { Environment } from '../sync/situation.ts';
import { type PolicyName, type PolicySwitch, switchPolicy } from '../sync/switchPolicy.ts';
import { ConfigFile } from './ConfigFile.ts';
import { findFix } from './findFix.ts';
import { GitLink } from './GitLink.ts';
import { Identity } from './Identity.ts';
import { listQuerySchema } from './listQuerySchema.ts';
import { listPeople } from './people.ts';
import { nameOfId, Threads, type WriteOptions } from './Threads.ts';
import { validate } from './validate.ts';
import { Writer } from './Writer.ts';
import type { Watcher } from './watch.ts';

export interface WorkspaceOptions {
  /** Any folder inside the app. */
  cwd: string;
  /** The app's folder, where the caller knows it. */
  appRoot?: string;
  /** Relative to the app's folder. */
  margoDir?: string;
}

export interface SyncOptions extends RoundOptions {
  /** First move the unsent changes from other branches to this one. */
  adopt?: boolean;
}

/** One app's comments. Every route and every command is a thin caller of this. */
export class Workspace {
  readonly appRoot: string;
  readonly margoDir: string;
  readonly #catalog: Catalog;
  readonly #identity: Identity;
  readonly #git: GitLink;
  readonly #writer: Writer;
  readonly #listeners = new Set<(event: ServerEvent) => void>();
  readonly #configFile: ConfigFile;
  readonly #threads: Threads;
  readonly #folder: DataFolder;
  readonly #briefs: Briefs;
  #claims: Claims | undefined;
  #indexed: Promise<void> | undefined;
  #watching: Promise<Watcher> | undefined;

  private constructor(appRoot: string, margoDir: string) {
    this.appRoot = appRoot;
    this.margoDir = margoDir;
    const label = relative(appRoot, margoDir).replaceAll(sep, '/');
    this.#configFile = new ConfigFile(margoDir, label, (before) => {
      if (before.problem !== this.#configFile.loaded.problem) this.#emit({ type: 'problems', problems: [] });
      if (before.config.git.remotePollIntervalMs !== this.config.git.remotePollIntervalMs)
        this.#git.scheduler?.replan();
    });
    const folder = new DataFolder(margoDir);
    this.#folder = folder;
    const emit = (event: ServerEvent): void => this.#emit(event);
    this.#catalog = new Catalog(folder, label, emit);
    this.#identity = new Identity(appRoot, folder);
    this.#git = new GitLink({
      appRoot,
      folder,
      catalog: this.#catalog,
      readEnvironment: () => this.#readEnvironment(),
      config: () => this.config,
      emit,
    });
    this.#writer = new Writer(folder, this.#catalog, this.#git);
    this.#threads = new Threads({
      label,
      catalog: this.#catalog,
      writer: this.#writer,
      git: this.#git,
      author: () => this.#author(),
      indexed: () => this.#current(),
    });
    this.#briefs = new Briefs({
      appRoot,
      folder,
      catalog: this.#catalog,
      config: () => this.config,
      repositoryRoot: () => this.repositoryRoot,
    });
  }

  static async open(options: WorkspaceOptions): Promise<Workspace> {
    const { cwd } = options;
    const { appRoot, margoDir = DEFAULT_MARGO_DIR } =
      options.appRoot || options.margoDir ? options : findApp(cwd);
    const root = appRoot ? realpathSync.native(appRoot) : findAppRoot(cwd, margoDir);
    const workspace = new Workspace(root, resolve(root, margoDir));
    await workspace.#git.attach();
    return workspace;
  }

  get config(): Config {
    return this.#configFile.loaded.config;
  }

  /** Why the config could not be read. `config` then holds defaults under which git is left alone. */
  get configProblem(): string | undefined {
    return this.#configFile.problem?.message;
  }

  get repositoryRoot(): string | null {
    return this.repository?.root ?? null;
  }

  get repository(): Repository | null {
    return this.#git.sync?.clone.repo ?? null;
  }

  /** For what stays on this computer and holds for all of a clone's worktrees. */
  get stateFolder(): string {
    return this.#git.sync?.clone.appState ?? this.#folder.linkFreePathOf(LOCAL_FOLDER);
  }

  /** For files that people and agents open, and that git must not see. */
  localFolder(name: string): string {
    this.#folder.ignoredFolder(LOCAL_FOLDER);
    return this.#folder.linkFreePathOf(`${LOCAL_FOLDER}/${name}`);
  }

  get claims(): Claims {
    this.#claims ??= new Claims({
      threads: this.#threads,
      config: () => this.config,
      comments: async (query) => (await this.list(query)).comments,
      stateFolder: this.stateFolder,
    });
    return this.#claims;
  }

  filePathOf(id: string): string {
    return join(this.margoDir, nameOfId(id));
  }

  subscribe(listener: (event: ServerEvent) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  #emit(event: ServerEvent): void {
    const complete = event.type === 'problems' ? { ...event, problems: this.#problems() } : event;
    for (const listener of this.#listeners) listener(complete);
  }

  #problems(): Problem[] {
    const { problem } = this.#configFile;
    return [...(problem ? [problem] : []), ...this.#catalog.problems()];
  }

  async #readEnvironment(maxAgeMs?: number): Promise<Environment> {
    const loaded = this.#configFile.reload();
    const settings = await this.#identity.settings(this.repository, maxAgeMs);
    return { ...loaded, settings, me: this.#identity.person(settings, this.config) };
  }

  /** Keeps the index current and syncs in the background, until `close`. */
  async start(): Promise<void> {
    this.#watching ??= import('./watch.ts').then(({ watchMargoFolder }) =>
      watchMargoFolder(this.margoDir, (name) => {
        if (name === CONFIG_FILE) this.#configFile.reload();
        this.#catalog.refresh(name);
        this.#git.scheduler?.changed();
      }),
    );
    this.#indexed = this.#watching.then(({ ready }) => ready).then(() => this.#index());
    await Promise.all([this.#indexed, this.#git.start()]);
  }

  async close(): Promise<void> {
    await Promise.all([this.#git.stop(), this.#watching?.then((watcher) => watcher.close())]);
    this.#listeners.clear();
  }

  async #index(): Promise<void> {
    // If git cannot be read the files still can, and `gitState` says what is wrong.
    await this.#git.sync?.updateView().catch(() => {});
    await this.#catalog.scan(this.repository ? join(this.stateFolder, 'parsed') : undefined);
  }

  /** Without a watcher, only reading again tells what is there. */
  #current(): Promise<void> {
    return this.#indexed ?? this.#index();
  }

  async me(): Promise<Person | null> {
    return (await this.#readEnvironment(0)).me;
  }

  /** Stores a name and e-mail address for a clone that has none. */
  async introduce(input: unknown): Promise<Person> {
    await this.#identity.introduce((await this.#git.attach())?.clone.repo ?? null, await this.me(), input);
    this.#git.scheduler?.changed();
    return this.#author();
  }

  async #author(): Promise<Person> {
    // A save does not wait for git to run, unless there is no identity yet.
    const me = (await this.#readEnvironment(Number.POSITIVE_INFINITY)).me ?? (await this.me());
    if (me) return me;
    throw new MargoError(
      'conflict',
      'margo does not know who you are. Give a name and e-mail address in the overlay, or set user.name and user.email with git config.',
    );
  }

  async list(query: ListQuery = {}): Promise<ListResult> {
    const checked = validate(listQuerySchema, query, 'The query');
    await this.#current();
    return { ...runQuery(this.#catalog.comments(checked), checked), problems: this.#problems() };
  }

  async outline(query: ListQuery = {}): Promise<Outline> {
    const checked = validate(listQuerySchema, query, 'The query');
    await this.#current();
    return { ...outlineOf(this.#catalog.comments(checked), checked), problems: this.#problems() };
  }

  async people(): Promise<Person[]> {
    const [{ me }] = await Promise.all([this.#readEnvironment(), this.#current()]);
    return listPeople(this.config, me, this.#catalog.comments());
  }

  get(id: string): Promise<Comment> {
    return this.#threads.get(id);
  }

  create(input: NewComment, options?: WriteOptions): Promise<Comment> {
    return this.#threads.create(input, options);
  }

  async update(id: string, input: CommentPatch, options?: WriteOptions): Promise<Comment> {
    const comment = await this.#threads.update(id, input, options);
    const isAnswered = Boolean(options?.ai && input.reply);
    if (isAnswered || (input.status && input.status !== 'in-progress'))
      await this.claims.end(comment, isAnswered);
    return comment;
  }

  remove(id: string): Promise<void> {
    return this.#threads.remove(id);
  }

  /** Paths in it are relative to `from`. */
  brief(comment: Comment, from?: string): string[] {
    return this.#briefs.of(comment, from);
  }

  async decisions(): Promise<Decision[]> {
    await this.#current();
    return this.#briefs.decisions();
  }

  async fixOf(id: string): Promise<FixState> {
    const [comment, { sync }] = [await this.get(id), this.#git];
    if (!sync) return { place: 'unknown' };
    return findFix(sync.clone.repo, comment, (await sync.situation()).lane?.upstreamTip ?? null);
  }

  /** Stores an image, and gives the name of its file. */
  async attach(image: Buffer): Promise<string> {
    const file = imageFileName(image);
    await this.#writer.change(`${ATTACHMENTS_FOLDER}/${file}`, (existing) => (existing ? null : image));
    return file;
  }

  /** Null if there is none of that name here or upstream. */
  async attachment(file: string): Promise<Buffer | null> {
    await this.#current();
    const content = isAttachmentName(file) ? this.#catalog.content(`${ATTACHMENTS_FOLDER}/${file}`) : null;
    return isOversized(content) ? null : content;
  }

  gitState(): Promise<GitState> {
    return this.#git.report();
  }

  /** Where comments from here are pushed, if that is clear. */
  async destination(): Promise<{ remote: string; branch: string } | null> {
    const situation = await this.#git.sync?.situation();
    const upstream = (situation?.dedicated ?? situation?.lane)?.upstream;
    return upstream ? { remote: upstream.remote, branch: upstream.branch } : null;
  }

  registerMergeDriver(): Promise<void> {
    return this.#git.registerMergeDriver();
  }

  /** Commits without touching the network, so that the user's next `git pull` finds a clean tree. */
  async commitPending(): Promise<GitState> {
    await this.#git.commit();
    return this.gitState();
  }

  /** One full round now. */
  async sync({ adopt, ...options }: SyncOptions = {}): Promise<GitState> {
    if (adopt) await (await this.#git.attach())?.adoptAll();
    await this.#git.round(options);
    await this.#index();
    return this.gitState();
  }

  /** Changes where comments are kept, and carries every one over. It uses no network. */
  async switchPolicy(policy: PolicyName): Promise<PolicySwitch> {
    const sync = await this.#git.attach();
    if (!sync)
      throw new MargoError('conflict', 'This folder is not in a git repository. Run git init first.');
    const result = await switchPolicy(sync, policy);
    await this.#index();
    return result;
  }

  /** Moves a clone that has no work of its own to its upstream's code. */
  async getNewerVersion(): Promise<GitState> {
    await this.#git.round();
    await this.#git.sync?.getNewerVersion();
    await this.#index();
    return this.gitState();
  }
}
