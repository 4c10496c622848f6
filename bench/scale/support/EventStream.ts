import { EventEmitter, once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { createInterface } from 'node:readline';
import type { ServerEvent } from '../../../packages/core/src/index.ts';

const PATIENCE_MS = 60_000;

/** What an open page hears. */
export class EventStream {
  /** By the event's type. */
  readonly tally = new Map<string, { count: number; bytes: number }>();
  readonly #response: IncomingMessage;
  readonly #events = new EventEmitter<{ event: [ServerEvent] }>();

  private constructor(response: IncomingMessage) {
    this.#response = response;
    createInterface(response)
      // Closing is an error to it.
      .on('error', () => {})
      .on('line', (line) => line.startsWith('data: ') && this.#hear(line.slice('data: '.length)));
  }

  static async open(origin: string): Promise<EventStream> {
    const [response] = await once(get(`${origin}/__margo/events`, { agent: false }), 'response');
    return new EventStream(response);
  }

  #hear(data: string): void {
    const event: ServerEvent = JSON.parse(data);
    const { count = 0, bytes = 0 } = this.tally.get(event.type) ?? {};
    this.tally.set(event.type, { count: count + 1, bytes: bytes + Buffer.byteLength(data) });
    this.#events.emit('event', event);
  }

  next(isIt: (event: ServerEvent) => boolean): Promise<void> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(reject, PATIENCE_MS, new Error('The event did not come.'));
      const listener = (event: ServerEvent): void => {
        if (!isIt(event)) return;
        clearTimeout(timer);
        this.#events.off('event', listener);
        resolve();
      };
      this.#events.on('event', listener);
    });
  }

  close(): void {
    this.#response.destroy();
  }
}
