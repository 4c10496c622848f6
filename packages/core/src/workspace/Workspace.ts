import { randomBytes } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { withDecision } from '../comment/decisions.ts';
import { createCommentFile } from '../comment/edit.ts';
import { type CommentFile, isTombstone, toComment } from '../comment/parse.ts';
import { MAX_FILE_BYTES, readCommentFile } from '../comment/read.ts';
import {
  type CommentPatch,
  commentPatchSchema,
  idSchema,
  type NewComment,
  newCommentSchema,
} from '../comment/schema.ts';
import { formatTime } from '../comment/time.ts';
import { tombstoneOf } from '../comment/tombstone.ts';
import { CONFIG_FILE, type LoadedConfig, loadConfig } from '../config/loadConfig.ts';
import type { Config } from '../config/schema.ts';
import { MargoError, messageOf } from '../MargoError.ts';
import type {
  Comment,
  GitState,
  ListQuery,
  ListResult,
  Person,
  Problem,
  ServerEvent,
} from '../shared/api.ts';
import { isClosed } from '../shared/vocabulary.ts';
import { Catalog } from '../store/Catalog.ts';
import { DataFolder } from '../store/DataFolder.ts';
import { commentName, DECISIONS_NAME } from '../store/dataPaths.ts';
import type { RoundOptions } from '../sync/Sync.ts';
import type { Environment } from '../sync/situation.ts';
import { type PolicyName, type PolicySwitch, switchPolicy } from '../sync/switchPolicy.ts';
import { decodeText } from '../text/encoding.ts';
import { shortHash } from '../text/hash.ts';
import { oneLine } from '../text/lines.ts';
import { applyPatch, type Speaker } from './applyPatch.ts';
import { DEFAULT_MARGO_DIR, findAppRoot } from './findAppRoot.ts';
import { GitLink } from './GitLink.ts';
import { Identity, identitySchema } from './Identity.ts';
import { listQuerySchema, runQuery } from './query.ts';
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

export interface WriteOptions {
  /** The model's name, when an agent speaks. */
  ai?: string;
  /** A second write with the same key changes nothing. */
  idempotencyKey?: string;
}

export interface SyncOptions extends RoundOptions {
  /** First move the unsent changes from other branches to this one. */
  adopt?: boolean;
}

const MAX_REMEMBERED_KEYS = 1000;

/** One app's comments. Every route and every command is a thin caller of this. */
export class Workspace {
  readonly appRoot: string;
  readonly margoDir: string;
  readonly #label: string;
  readonly #catalog: Catalog;
  readonly #identity: Identity;
  readonly #git: GitLink;
  readonly #writer: Writer;
  readonly #listeners = new Set<(event: ServerEvent) => void>();
  readonly #appliedKeys = new Set<string>();
  #loaded: LoadedConfig;
  #indexed: Promise<void> | undefined;
  #watching: Promise<Watcher> | undefined;

  private constructor(appRoot: string, margoDir: string) {
    this.appRoot = appRoot;
    this.margoDir = margoDir;
    this.#label = relative(appRoot, margoDir).replaceAll(sep, '/');
    this.#loaded = loadConfig(margoDir);
    const folder = new DataFolder(margoDir);
    const emit = (event: ServerEvent): void => this.#emit(event);
    this.#catalog = new Catalog(folder, this.#label, emit);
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
  }

  static async open({ cwd, appRoot, margoDir = DEFAULT_MARGO_DIR }: WorkspaceOptions): Promise<Workspace> {
    const root = appRoot ? realpathSync.native(appRoot) : findAppRoot(cwd, margoDir);
    const workspace = new Workspace(root, resolve(root, margoDir));
    await workspace.#git.attach();
    return workspace;
  }

  get config(): Config {
    return this.#loaded.config;
  }

  /** Why the config could not be read. `config` then holds defaults under which git is left alone. */
  get configProblem(): string | undefined {
    const { problem } = this.#loaded;
    return problem && `${this.#label}/${CONFIG_FILE}: ${problem}`;
  }

  get repositoryRoot(): string | null {
    return this.#git.sync?.clone.repo.root ?? null;
  }

  filePathOf(id: string): string {
    return join(this.margoDir, commentName(validate(idSchema, id, 'id')));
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
    const file = `${this.#label}/${CONFIG_FILE}`;
    const message = this.configProblem;
    return [...(message ? [{ file, message }] : []), ...this.#catalog.problems()];
  }

  #reloadConfig(): void {
    const before = this.#loaded;
    this.#loaded = loadConfig(this.margoDir);
    if (before.problem !== this.#loaded.problem) this.#emit({ type: 'problems', problems: [] });
    if (before.config.git.remotePollIntervalMs !== this.config.git.remotePollIntervalMs)
      this.#git.scheduler?.replan();
  }

  async #readEnvironment(maxAgeMs?: number): Promise<Environment> {
    this.#reloadConfig();
    const settings = await this.#identity.settings(this.#git.sync?.clone.repo ?? null, maxAgeMs);
    return { ...this.#loaded, settings, me: this.#identity.person(settings, this.config) };
  }

  /** Keeps the index current and syncs in the background, until `close`. */
  async start(): Promise<void> {
    this.#watching ??= import('./watch.ts').then(({ watchMargoFolder }) =>
      watchMargoFolder(this.margoDir, (name) => {
        if (name === CONFIG_FILE) this.#reloadConfig();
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
    await this.#catalog.scan();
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
    const identity = validate(identitySchema, input, 'The request');
    const known = await this.me();
    if (known && known.email !== identity.email) {
      throw new MargoError(
        'conflict',
        `This copy already comments as ${known.email}. Change that with git config.`,
      );
    }
    if (!known) await this.#identity.store((await this.#git.attach())?.clone.repo ?? null, identity);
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

  async #speaker(ai: string | undefined): Promise<Speaker & { name?: string }> {
    if (ai === undefined) {
      const { email, name, role } = await this.#author();
      return { author: email, name, role, ai: false };
    }
    const model = oneLine(ai);
    if (!model || model.length > 100)
      throw new MargoError('invalid', "Give the model's name, in up to 100 characters.");
    return { author: model, ai: true };
  }

  async list(query: ListQuery = {}): Promise<ListResult> {
    const checked = validate(listQuerySchema, query, 'The query');
    await this.#current();
    return { ...runQuery(this.#catalog.comments(checked.url), checked), problems: this.#problems() };
  }

  #parse(id: string, content: Buffer | null): CommentFile {
    let file: CommentFile | null;
    try {
      file = content && readCommentFile(content);
    } catch (error) {
      throw new MargoError(
        'conflict',
        `${this.#label}/${commentName(id)}: ${messageOf(error)}. Mend that file first.`,
      );
    }
    if (file && !isTombstone(file)) return file;
    throw new MargoError(
      'not-found',
      `There is no comment ${id}. It may have been deleted; margo list --all shows the rest.`,
    );
  }

  async get(id: string): Promise<Comment> {
    const name = commentName(validate(idSchema, id, 'id'));
    await this.#current();
    return toComment(id, this.#parse(id, this.#catalog.content(name)));
  }

  async create(input: NewComment, { ai, idempotencyKey }: WriteOptions = {}): Promise<Comment> {
    const { type, body, target } = validate(newCommentSchema, input, 'The comment');
    const speaker = await this.#speaker(ai);
    const authorName = speaker.name;
    const branch = (await this.#git.sync?.clone.repo.position())?.branch ?? undefined;
    // An id that follows from the key makes a retry harmless even after a restart.
    const digits = idempotencyKey
      ? shortHash(`${speaker.author}\n${idempotencyKey}`, 10)
      : randomBytes(5).toString('hex');
    const id = `c-${digits}`;
    const created = formatTime(Date.now());
    const fields = {
      id,
      type,
      author: speaker.author,
      authorName,
      role: speaker.role,
      branch,
      created,
      status: 'open',
    };
    const file = createCommentFile({ ...fields, target: await this.#git.withCodeState(target) }, body);
    await this.#writer.change(commentName(id), (existing) => (existing ? null : Buffer.from(file.text)));
    return this.#catalog.get(id) ?? toComment(id, file);
  }

  async update(id: string, input: CommentPatch, { ai, idempotencyKey }: WriteOptions = {}): Promise<Comment> {
    const name = commentName(validate(idSchema, id, 'id'));
    const patch = validate(commentPatchSchema, input, 'patch');
    const speaker = await this.#speaker(ai);
    if (speaker.ai && patch.status && isClosed(patch.status)) {
      throw new MargoError(
        'forbidden',
        `Only a person can set ${patch.status}. Use ready-for-review or blocked.`,
      );
    }
    await this.#current();
    const target = patch.target && (await this.#git.withCodeState(patch.target));
    const key = idempotencyKey && `${id} ${idempotencyKey}`;
    const edit = (content: Buffer | null): Buffer | null => {
      const file = this.#parse(id, content);
      if (key && this.#appliedKeys.has(key)) return null;
      const edited = applyPatch(file, { ...patch, target }, speaker, Date.now());
      if (Buffer.byteLength(edited.text) > MAX_FILE_BYTES) {
        throw new MargoError('too-large', 'This thread has reached 5 MB. Carry on in a new comment.');
      }
      return edited === file ? null : Buffer.from(edited.text);
    };
    const content = await this.#writer.change(name, edit, () => key && this.#rememberKey(key));
    const summary = patch.decisionSummary?.trim();
    if (summary) {
      const decision = { date: formatTime(Date.now()), id, author: speaker.author, summary };
      await this.#writer.change(DECISIONS_NAME, (old) =>
        Buffer.from(withDecision(old && decodeText(old).text, decision)),
      );
    }
    return toComment(id, this.#parse(id, content));
  }

  #rememberKey(key: string): void {
    this.#appliedKeys.add(key);
    const [oldest] = this.#appliedKeys;
    if (oldest && this.#appliedKeys.size > MAX_REMEMBERED_KEYS) this.#appliedKeys.delete(oldest);
  }

  async remove(id: string): Promise<void> {
    const name = commentName(validate(idSchema, id, 'id'));
    await this.#current();
    await this.#writer.remove(name, (content) =>
      Buffer.from(tombstoneOf(id, this.#parse(id, content), Date.now()).text),
    );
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
