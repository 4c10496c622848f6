import type { Repository } from '../git/Repository.ts';
import { MargoError } from '../MargoError.ts';
import type { Person } from '../shared/api.ts';
import type { Environment } from '../sync/situation.ts';
import type { ConfigFile } from './ConfigFile.ts';
import type { Identity } from './Identity.ts';

/** The person at this computer, with the config and the git settings that they work under. */
export class LocalUser {
  readonly #identity: Identity;
  readonly #configFile: ConfigFile;
  readonly #repository: () => Repository | null;

  constructor(identity: Identity, configFile: ConfigFile, repository: () => Repository | null) {
    this.#identity = identity;
    this.#configFile = configFile;
    this.#repository = repository;
  }

  async environment(maxAgeMs?: number): Promise<Environment> {
    const loaded = this.#configFile.reload();
    const settings = await this.#identity.settings(this.#repository(), maxAgeMs);
    return { ...loaded, settings, me: this.#identity.person(settings, this.#configFile.loaded.config) };
  }

  async me(): Promise<Person | null> {
    return (await this.environment(0)).me;
  }

  async introduce(input: unknown): Promise<void> {
    await this.#identity.introduce(this.#repository(), await this.me(), input);
  }

  async author(): Promise<Person> {
    // A save does not wait for git to run, unless there is no identity yet.
    const me = (await this.environment(Number.POSITIVE_INFINITY)).me ?? (await this.me());
    if (me) return me;
    throw new MargoError(
      'conflict',
      'margo does not know who you are. Give a name and e-mail address in the overlay, or set user.name and user.email with git config.',
    );
  }
}
