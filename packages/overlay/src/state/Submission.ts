import type { Person } from '@margo/core/shared';
import { Refusal, request } from './request.ts';
import { state, update } from './store.ts';

type Write = (idempotencyKey: string) => Promise<void>;

export type Failure = { kind: 'unreachable' } | { kind: 'refused'; message: string };

// `crypto.randomUUID` is missing on plain HTTP.
function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}

/** The writes of one form: one at a time, with a name asked for if need be, and safe to retry. */
export class Submission {
  busy = false;
  failure: Failure | undefined;
  #waitingForIdentity: (() => Promise<void>) | undefined;
  #unconfirmed: { content: string; key: string } | undefined;

  get needsIdentity(): boolean {
    return Boolean(this.#waitingForIdentity) && !state.me;
  }

  async attempt(work: () => Promise<void>): Promise<void> {
    if (this.busy) return;
    this.busy = true;
    this.failure = undefined;
    update();
    try {
      await work();
    } catch (error) {
      this.failure =
        error instanceof Refusal ? { kind: 'refused', message: error.message } : { kind: 'unreachable' };
    }
    this.busy = false;
    update();
  }

  /** The same content keeps its key until it is confirmed. Edited content gets a new one, or the edit would be dropped. */
  send(content: object, write: Write): Promise<void> {
    const writeOnce = async (): Promise<void> => {
      const serialized = JSON.stringify(content);
      if (this.#unconfirmed?.content !== serialized)
        this.#unconfirmed = { content: serialized, key: randomKey() };
      await write(this.#unconfirmed.key);
      this.#unconfirmed = undefined;
    };
    return this.attempt(async () => {
      if (!state.me) update({ me: await request<Person | null>('GET', 'me') });
      this.#waitingForIdentity = state.me ? undefined : writeOnce;
      if (state.me) await writeOnce();
    });
  }

  /** Stores who is writing, then sends what was waiting for that. */
  identify(person: Pick<Person, 'name' | 'email'>): Promise<void> {
    return this.attempt(async () => {
      const waiting = this.#waitingForIdentity;
      update({ me: await request<Person>('POST', 'me', person) });
      this.#waitingForIdentity = undefined;
      await waiting?.();
    });
  }

  /** Back to the form, whose text may now change. */
  reset(): void {
    this.failure = undefined;
    this.#waitingForIdentity = undefined;
    update();
  }
}
