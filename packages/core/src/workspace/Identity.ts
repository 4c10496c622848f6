import { statSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { knownRole } from '../comment/fields.ts';
import type { Config } from '../config/schema.ts';
import type { Repository } from '../git/Repository.ts';
import { Settings, storeSettings } from '../git/Settings.ts';
import { MargoError } from '../MargoError.ts';
import type { Person } from '../shared/api.ts';
import type { DataFolder } from '../store/DataFolder.ts';
import { explainDiskFault } from '../store/files.ts';
import { oneLine } from '../text/lines.ts';
import { validate } from './validate.ts';

const identitySchema = v.object({
  name: v.pipe(
    v.string(),
    v.transform(oneLine),
    v.regex(/^[^<>-][^<>]{0,99}$/, 'give a name of up to 100 characters, without < or >'),
  ),
  email: v.pipe(
    v.string(),
    v.trim(),
    v.regex(
      /^(?!-)[^\s<>()@\p{Cc}]{1,100}@[^\s<>()@\p{Cc}]{1,150}$/u,
      'give an address such as name@example.com',
    ),
  ),
});
type NameAndEmail = v.InferOutput<typeof identitySchema>;

/** Where the identity goes when there is no clone to keep it in. */
const LOCAL_IDENTITY = 'local/identity.json';
const MAX_SETTINGS_AGE_MS = 2000;

/** Who is commenting: the local git identity, never something that a request says. */
export class Identity {
  readonly #appRoot: string;
  readonly #folder: DataFolder;
  #cached: { settings: Promise<Settings>; readAt: number; signature: string } | undefined;

  constructor(appRoot: string, folder: DataFolder) {
    this.#appRoot = appRoot;
    this.#folder = folder;
  }

  /** Git's settings, read again when the clone's config has changed or they are a moment old. */
  settings(repo: Repository | null, maxAgeMs = MAX_SETTINGS_AGE_MS): Promise<Settings> {
    const stats = repo && statSync(join(repo.commonDir, 'config'), { throwIfNoEntry: false });
    const signature = `${stats?.ino} ${stats?.mtimeMs} ${stats?.size}`;
    if (this.#cached?.signature !== signature || Date.now() - this.#cached.readAt >= maxAgeMs) {
      this.#cached = { settings: Settings.read(this.#appRoot), readAt: Date.now(), signature };
    }
    return this.#cached.settings;
  }

  #storedLocally(): NameAndEmail | null {
    try {
      return v.parse(identitySchema, JSON.parse(String(this.#folder.read(LOCAL_IDENTITY))));
    } catch {
      return null;
    }
  }

  person(settings: Settings, { roster }: Config): Person | null {
    const { GIT_AUTHOR_EMAIL, GIT_AUTHOR_NAME, EMAIL } = process.env;
    const gitEmail = GIT_AUTHOR_EMAIL || settings.get('author.email') || settings.get('user.email') || EMAIL;
    const gitName = GIT_AUTHOR_NAME || settings.get('author.name') || settings.get('user.name');
    const known = gitEmail
      ? { email: oneLine(gitEmail), name: oneLine(gitName ?? '') }
      : this.#storedLocally();
    if (!known) return null;
    const listed = roster.find(({ email }) => email.toLowerCase() === known.email.toLowerCase());
    const role = listed?.role ?? knownRole(settings.get('margo.role'));
    const name = known.name || listed?.displayName || known.email.replace(/@.*/, '');
    return { email: known.email, name, ...(role && { role }) };
  }

  async introduce(repo: Repository | null, known: Person | null, input: unknown): Promise<void> {
    const identity = validate(identitySchema, input, 'The request');
    if (!known) return this.#store(repo, identity).catch(explainDiskFault);
    if (known.email === identity.email) return;
    throw new MargoError(
      'conflict',
      `This copy already comments as ${known.email}. Change that with git config.`,
    );
  }

  async #store(repo: Repository | null, { name, email }: NameAndEmail): Promise<void> {
    if (repo) await storeSettings(repo.root, { 'user.name': name, 'user.email': email });
    else await this.#folder.write(LOCAL_IDENTITY, Buffer.from(JSON.stringify({ name, email })));
  }
}
