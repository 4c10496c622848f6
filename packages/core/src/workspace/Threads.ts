import { randomBytes } from 'node:crypto';
import { type Decision, withDecision } from '../comment/decisions.ts';
import { decodeFile } from '../comment/decodeFile.ts';
import { createCommentFile } from '../comment/edit.ts';
import { FormatError, LimitError } from '../comment/FormatError.ts';
import { type CommentFile, checkFileSize, isTombstone, toComment } from '../comment/parse.ts';
import { readCommentFile } from '../comment/read.ts';
import {
  type CommentPatch,
  commentPatchSchema,
  idSchema,
  type NewComment,
  newCommentSchema,
} from '../comment/schema.ts';
import { formatTime } from '../comment/time.ts';
import { tombstoneOf } from '../comment/tombstone.ts';
import { MAX_REPLIES } from '../limits.ts';
import { MargoError, messageOf } from '../MargoError.ts';
import type { Comment, Person } from '../shared/api.ts';
import { isClosed } from '../shared/vocabulary.ts';
import type { Catalog } from '../store/Catalog.ts';
import { commentName, DECISIONS_NAME } from '../store/dataPaths.ts';
import { shortHash } from '../text/hash.ts';
import { isNearMiss } from '../text/isNearMiss.ts';
import { oneLine } from '../text/lines.ts';
import { applyPatch, type Speaker } from './applyPatch.ts';
import type { GitLink } from './GitLink.ts';
import { validate } from './validate.ts';
import type { Writer } from './Writer.ts';

export interface WriteOptions {
  /** The model's name, when an agent speaks. */
  ai?: string;
  /** A second write with the same key changes nothing. */
  idempotencyKey?: string;
  /** For a pin that corrects a re-pin: clones without the new code still need the pin from before both. */
  keepsPreviousTarget?: boolean;
  /** Asked under the write lock. Unless it holds, an update changes nothing. */
  onlyIf?(comment: Comment): boolean;
}

export interface ThreadsHost {
  /** The margo folder as a message names it. */
  label: string;
  catalog: Catalog;
  writer: Writer;
  git: GitLink;
  author(): Promise<Person>;
  /** Resolves once the catalog knows of every comment. */
  indexed(): Promise<void>;
}

/** A retry comes within moments, long before this many other writes. */
const MAX_REMEMBERED_KEYS = 1000;
/** It stands in the header of each reply. */
const MAX_MODEL_NAME_LENGTH = 100;

export function nameOfId(id: string): string {
  return commentName(validate(idSchema, id, 'id'));
}

function refuseWhatIsForPeople({ status, plusOne }: CommentPatch): void {
  if (status && isClosed(status))
    throw new MargoError('forbidden', `Only a person can set ${status}. Use ready-for-review or blocked.`);
  if (plusOne !== undefined) throw new MargoError('forbidden', 'Only a person can give a +1.');
}

/** An edit whose result could not be read again is refused. */
function refusingUnreadable(edit: () => CommentFile): CommentFile {
  try {
    return edit();
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    throw new MargoError(
      error instanceof LimitError ? 'too-large' : 'conflict',
      `Nothing was saved, because with this change ${error.reason}. Or carry on in a new comment.`,
    );
  }
}

function refuseEndlessThread(before: CommentFile, { thread }: CommentFile): void {
  if (thread.blocks.length > Math.max(MAX_REPLIES, before.thread.blocks.length))
    throw new MargoError('too-large', `This thread has ${MAX_REPLIES} replies. Carry on in a new comment.`);
}

/** What can be done to one comment. */
export class Threads {
  readonly #host: ThreadsHost;
  readonly #appliedKeys = new Set<string>();

  constructor(host: ThreadsHost) {
    this.#host = host;
  }

  async #speaker(ai: string | undefined): Promise<Speaker & { name?: string }> {
    if (ai === undefined) {
      const { email, name, role } = await this.#host.author();
      return { author: email, name, role, ai: false };
    }
    const model = oneLine(ai);
    if (model && model.length <= MAX_MODEL_NAME_LENGTH) return { author: model, ai: true };
    throw new MargoError('invalid', `Give the model's name, in up to ${MAX_MODEL_NAME_LENGTH} characters.`);
  }

  #parse(id: string, content: Buffer | null): CommentFile {
    let file: CommentFile | null;
    try {
      file = content && readCommentFile(content);
    } catch (error) {
      throw new MargoError(
        'conflict',
        `${this.#host.label}/${commentName(id)}: ${messageOf(error)}. Mend that file first.`,
      );
    }
    if (file && !isTombstone(file)) return file;
    const meant = !file && [...this.#host.catalog.comments()].find((other) => isNearMiss(id, other.id));
    const cure = meant
      ? `Did you mean ${meant.id}?`
      : file
        ? 'It has been deleted; margo list --all shows the rest.'
        : 'It may have been deleted, or not be here yet: margo sync gets the new ones, and margo list --all shows them.';
    throw new MargoError('not-found', `There is no comment ${id}. ${cure}`);
  }

  /** On macOS and Windows an id in other letter case finds the file too, and git would get it under both names. */
  async #nameOfStored(id: string): Promise<string> {
    const name = nameOfId(id);
    const { catalog, indexed } = this.#host;
    await indexed();
    const meant =
      catalog.get(id) ?? [...catalog.comments()].find((other) => other.id.toLowerCase() === id.toLowerCase());
    if (!meant || meant.id === id) return name;
    throw new MargoError('not-found', `There is no comment ${id}. Letter case counts: use ${meant.id}.`);
  }

  #rememberKey(key: string): void {
    this.#appliedKeys.add(key);
    const [oldest] = this.#appliedKeys;
    if (oldest && this.#appliedKeys.size > MAX_REMEMBERED_KEYS) this.#appliedKeys.delete(oldest);
  }

  async #decide(decision: Decision): Promise<void> {
    const { writer, label } = this.#host;
    try {
      await writer.change(DECISIONS_NAME, (old) => {
        checkFileSize(old?.length ?? 0);
        return Buffer.from(withDecision(old && decodeFile(old).text, decision));
      });
    } catch (error) {
      throw new MargoError(
        error instanceof MargoError ? error.kind : 'conflict',
        `The comment is saved, but not the decision. ${label}/${DECISIONS_NAME}: ${messageOf(error)}`,
      );
    }
  }

  async get(id: string): Promise<Comment> {
    const name = await this.#nameOfStored(id);
    return toComment(id, this.#parse(id, this.#host.catalog.content(name)));
  }

  async create(input: NewComment, { ai, idempotencyKey }: WriteOptions = {}): Promise<Comment> {
    const { git, writer, catalog } = this.#host;
    const { type, body, target, suggestion } = validate(newCommentSchema, input, 'The comment');
    const { author, name: authorName, role } = await this.#speaker(ai);
    const branch = (await git.sync?.clone.repo.position())?.branch ?? undefined;
    // An id that follows from the key makes a retry harmless even after a restart.
    const id = `c-${idempotencyKey ? shortHash(`${author}\n${idempotencyKey}`, 10) : randomBytes(5).toString('hex')}`;
    const fields = {
      id,
      type,
      author,
      ai: ai === undefined ? undefined : true,
      authorName,
      role,
      branch,
      created: formatTime(Date.now()),
      status: 'open',
    };
    const pinned = { ...fields, target: await git.withCodeState(target), suggestion };
    const file = refusingUnreadable(() => createCommentFile(pinned, body));
    await writer.change(commentName(id), (existing) => (existing ? null : Buffer.from(file.text)));
    return catalog.get(id) ?? toComment(id, file);
  }

  async update(id: string, input: CommentPatch, options: WriteOptions = {}): Promise<Comment> {
    const { ai, idempotencyKey, onlyIf, keepsPreviousTarget } = options;
    const { git, writer } = this.#host;
    const patch = validate(commentPatchSchema, input, 'patch');
    const speaker = await this.#speaker(ai);
    if (speaker.ai) refuseWhatIsForPeople(patch);
    const name = await this.#nameOfStored(id);
    const target = patch.target && (await git.withCodeState(patch.target));
    const key = idempotencyKey && `${id} ${idempotencyKey}`;
    const edit = (content: Buffer | null): Buffer | null => {
      const file = this.#parse(id, content);
      if (key && this.#appliedKeys.has(key)) return null;
      if (onlyIf && !onlyIf(toComment(id, file))) return null;
      if (speaker.ai && file.fields.type === 'discussion')
        throw new MargoError('forbidden', `${id} is a discussion, which is for people only. Leave it alone.`);
      const edited = refusingUnreadable(() =>
        applyPatch(file, { ...patch, target }, speaker, Date.now(), keepsPreviousTarget),
      );
      refuseEndlessThread(file, edited);
      return edited === file ? null : Buffer.from(edited.text);
    };
    const content = await writer.change(name, edit, () => key && this.#rememberKey(key));
    const summary = patch.decisionSummary?.trim();
    if (summary) {
      await this.#decide({ date: formatTime(Date.now()), id, author: speaker.author, summary });
    }
    return toComment(id, this.#parse(id, content));
  }

  async remove(id: string): Promise<void> {
    const name = await this.#nameOfStored(id);
    await this.#host.writer.remove(name, (content) =>
      Buffer.from(refusingUnreadable(() => tombstoneOf(id, this.#parse(id, content), Date.now())).text),
    );
  }
}
