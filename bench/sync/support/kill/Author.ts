import type { Comment } from '../../../../packages/core/src/index.ts';
import type { Server } from '../Server.ts';
import { findWriteFaults, type Write } from '../writes.ts';

/** Someone who writes in threads of their own, one request after another. */
export class Author {
  readonly acknowledged: Write[] = [];
  readonly #name: string;
  #unanswered: Write[] = [];
  #threads = 0;

  constructor(name: string) {
    this.#name = name;
  }

  async #change(server: Server, write: Parameters<Server['change']>[0]): Promise<void> {
    this.#unanswered = [write];
    this.acknowledged.push(await server.change(write));
    this.#unanswered = [];
  }

  /** Starts a thread and blocks it, replies in their first one, and deletes every second one. */
  async write(server: Server): Promise<void> {
    const text = `Thread ${++this.#threads} of ${this.#name}`;
    const created = await server.comment(text);
    this.acknowledged.push(created);
    const { id } = created;
    const first = this.acknowledged[0] ?? created;
    await this.#change(server, { kind: 'reply', id: first.id, text: `See ${text}` });
    await this.#change(server, { kind: 'status', id, status: 'blocked' });
    if (this.#threads % 2 === 0) await this.#change(server, { kind: 'delete', id, saw: [text] });
  }

  /** A write that got no answer may have been stored or not. */
  findFaults(comments: Comment[]): string[] {
    const faults = findWriteFaults(this.acknowledged, comments);
    return findWriteFaults([...this.acknowledged, ...this.#unanswered], comments).length > 0 ? faults : [];
  }
}
