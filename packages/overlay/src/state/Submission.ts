import type { Person } from '@margo/core/shared';
import { keep, kept } from './kept.ts';
import { Refusal } from './Refusal.ts';
import { randomKey } from './randomKey.ts';
import { request } from './request.ts';
import { state, update } from './store.ts';

/** `firstTriedAt` is given on a retry. */
type Write = (idempotencyKey: string, firstTriedAt?: number) => Promise<void>;

interface Unconfirmed {
  content: string;
  key: string;
  since: number;
}

export type Failure = { kind: 'unreachable' } | { kind: 'refused'; message: string };

/** The writes of one form: one at a time, with a name asked for if need be, and safe to retry. */
export class Submission {
  busy = false;
  failure: Failure | undefined;
  #waitingForIdentity: (() => Promise<void>) | undefined;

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

  /**
   * The same content keeps its key until it is confirmed, also across a reload. Other content in the same `slot` gets
   * a new one, or the change would be dropped.
   */
  send(slot: string, content: object, write: Write): Promise<void> {
    const name = `sending ${slot}`;
    const writeOnce = async (): Promise<void> => {
      const serialized = JSON.stringify(content);
      const earlier = kept<Unconfirmed>(name);
      const isRetry = earlier?.content === serialized;
      const sending = isRetry ? earlier : { content: serialized, key: randomKey(), since: Date.now() };
      keep(name, sending);
      await write(sending.key, isRetry ? sending.since : undefined);
      keep(name, undefined);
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
