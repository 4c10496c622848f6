import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { Claims } from '../agent/Claims.ts';
import { DEFAULT_MARGO_DIR, findAppRoot } from '../app/findAppRoot.ts';
import { findApp } from '../app/findMargoDir.ts';
import type { Decision } from '../comment/decisions.ts';
import type { CommentPatch, NewComment } from '../comment/schema.ts';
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
  ServerEvent,
} from '../shared/api.ts';
import { isAttachmentName } from '../shared/attachments.ts';
import { outlineOf, runQuery } from '../shared/query.ts';
import { ATTACHMENTS_FOLDER, LOCAL_FOLDER } from '../store/dataPaths.ts';
import { isOversized } from '../store/dataSize.ts';
import { imageFileName } from '../store/images.ts';
import type { RoundOptions } from '../sync/Sync.ts';
import { type PolicyName, type PolicySwitch, switchPolicy } from '../sync/switchPolicy.ts';
import { assemble, type Parts } from './assemble.ts';
import { findFix } from './findFix.ts';
import { listQuerySchema } from './listQuerySchema.ts';
import { listPeople } from './people.ts';
import { nameOfId, type WriteOptions } from './Threads.ts';
import { validate } from './validate.ts';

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
  readonly #parts: Parts;
  #claims: Claims | undefined;

  private constructor(appRoot: string, margoDir: string) {
    this.appRoot = appRoot;
    this.margoDir = margoDir;
    this.#parts = assemble(appRoot, margoDir);
  }

  static async open(options: WorkspaceOptions): Promise<Workspace> {
    const { cwd } = options;
    const { appRoot, margoDir = DEFAULT_MARGO_DIR } =
      options.appRoot || options.margoDir ? options : findApp(cwd);
    const root = appRoot ? realpathSync.native(appRoot) : findAppRoot(cwd, margoDir);
    const workspace = new Workspace(root, resolve(root, margoDir));
    await workspace.#parts.git.attach();
    return workspace;
  }

  get config(): Config {
    return this.#parts.configFile.loaded.config;
  }

  /** Why the config could not be read. `config` then holds defaults under which git is left alone. */
  get configProblem(): string | undefined {
    return this.#parts.configFile.problem?.message;
  }

  get repositoryRoot(): string | null {
    return this.repository?.root ?? null;
  }

  get repository(): Repository | null {
    return this.#parts.git.sync?.clone.repo ?? null;
  }

  /** For what stays on this computer and holds for all of a clone's worktrees. */
  get stateFolder(): string {
    return this.#parts.git.sync?.clone.appState ?? this.#parts.folder.linkFreePathOf(LOCAL_FOLDER);
  }

  /** For files that people and agents open, and that git must not see. */
  localFolder(name: string): string {
    this.#parts.folder.ignoredFolder(LOCAL_FOLDER);
    return this.#parts.folder.linkFreePathOf(`${LOCAL_FOLDER}/${name}`);
  }

  get claims(): Claims {
    this.#claims ??= new Claims({
      threads: this.#parts.threads,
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
    return this.#parts.events.subscribe(listener);
  }

  /** Keeps the index current and syncs in the background, until `close`. */
  async start(): Promise<void> {
    await Promise.all([this.#parts.indexer.start(), this.#parts.git.start()]);
  }

  /** Does not wait for an index that is still being built. */
  async close(): Promise<void> {
    await Promise.all([this.#parts.indexer.close(), this.#parts.git.stop()]);
    this.#parts.events.close();
  }

  me(): Promise<Person | null> {
    return this.#parts.user.me();
  }

  /** Stores a name and e-mail address for a clone that has none. */
  async introduce(input: unknown): Promise<Person> {
    await this.#parts.git.attach();
    await this.#parts.user.introduce(input);
    this.#parts.git.scheduler?.changed();
    return this.#parts.user.author();
  }

  async list(query: ListQuery = {}): Promise<ListResult> {
    const checked = validate(listQuerySchema, query, 'The query');
    await this.#parts.indexer.complete();
    return { ...runQuery(this.#parts.catalog.comments(checked), checked), problems: this.#parts.problems() };
  }

  async outline(query: ListQuery = {}): Promise<Outline> {
    const checked = validate(listQuerySchema, query, 'The query');
    await this.#parts.indexer.complete();
    return { ...outlineOf(this.#parts.catalog.comments(checked), checked), problems: this.#parts.problems() };
  }

  async people(): Promise<Person[]> {
    const [{ me }] = await Promise.all([this.#parts.user.environment(), this.#parts.indexer.complete()]);
    return listPeople(this.config, me, this.#parts.catalog.comments());
  }

  get(id: string): Promise<Comment> {
    return this.#parts.threads.get(id);
  }

  create(input: NewComment, options?: WriteOptions): Promise<Comment> {
    return this.#parts.threads.create(input, options);
  }

  async update(id: string, input: CommentPatch, options?: WriteOptions): Promise<Comment> {
    const comment = await this.#parts.threads.update(id, input, options);
    const isAnswered = Boolean(options?.ai && input.reply);
    if (isAnswered || (input.status && input.status !== 'in-progress'))
      await this.claims.end(comment, isAnswered);
    return comment;
  }

  remove(id: string): Promise<void> {
    return this.#parts.threads.remove(id);
  }

  /** Paths in it are relative to `from`. */
  brief(comment: Comment, from?: string): string[] {
    return this.#parts.briefs.of(comment, from);
  }

  async decisions(): Promise<Decision[]> {
    await this.#parts.indexer.ready();
    return this.#parts.briefs.decisions();
  }

  async fixOf(id: string): Promise<FixState> {
    const [comment, { sync }] = [await this.get(id), this.#parts.git];
    if (!sync) return { place: 'unknown' };
    return findFix(sync.clone.repo, comment, (await sync.situation()).lane?.upstreamTip ?? null);
  }

  /** Stores an image, and gives the name of its file. */
  async attach(image: Buffer): Promise<string> {
    const file = imageFileName(image);
    await this.#parts.writer.change(`${ATTACHMENTS_FOLDER}/${file}`, (existing) => (existing ? null : image));
    return file;
  }

  /** Null if there is none of that name here or upstream. */
  async attachment(file: string): Promise<Buffer | null> {
    await this.#parts.indexer.ready();
    const content = isAttachmentName(file)
      ? this.#parts.catalog.content(`${ATTACHMENTS_FOLDER}/${file}`)
      : null;
    return isOversized(content) ? null : content;
  }

  gitState(): Promise<GitState> {
    return this.#parts.git.report();
  }

  /** Where comments from here are pushed, if that is clear. */
  async destination(): Promise<{ remote: string; branch: string } | null> {
    const situation = await this.#parts.git.sync?.situation();
    const upstream = (situation?.dedicated ?? situation?.lane)?.upstream;
    return upstream ? { remote: upstream.remote, branch: upstream.branch } : null;
  }

  registerMergeDriver(): Promise<void> {
    return this.#parts.git.registerMergeDriver();
  }

  /** Commits without touching the network, so that the user's next `git pull` finds a clean tree. */
  async commitPending(): Promise<GitState> {
    await this.#parts.git.commit();
    return this.gitState();
  }

  /** One full round now. */
  async sync({ adopt, ...options }: SyncOptions = {}): Promise<GitState> {
    if (adopt) await (await this.#parts.git.attach())?.adoptAll();
    await this.#parts.git.round(options);
    await this.#parts.indexer.index();
    return this.gitState();
  }

  /** Changes where comments are kept, and carries every one over. It uses no network. */
  async switchPolicy(policy: PolicyName): Promise<PolicySwitch> {
    const sync = await this.#parts.git.attach();
    if (!sync)
      throw new MargoError('conflict', 'This folder is not in a git repository. Run git init first.');
    const result = await switchPolicy(sync, policy);
    await this.#parts.indexer.index();
    return result;
  }

  /** Moves a clone that has no work of its own to its upstream's code. */
  async getNewerVersion(): Promise<GitState> {
    await this.#parts.git.round();
    await this.#parts.git.sync?.getNewerVersion();
    await this.#parts.indexer.index();
    return this.gitState();
  }
}
