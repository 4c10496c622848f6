import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { callRoute } from '../../../e2e/support/workspaces.ts';
import type { GitState } from '../../../packages/core/src/index.ts';
import { waitFor } from '../../sync/support/waitFor.ts';

export interface Usage {
  /** The longest that the event loop stood still since the last time that this was asked. */
  longestBlockMs: number;
  rssMb: number;
  peakRssMb: number;
  /** Objects and buffers that are left after collecting the garbage, less the code that V8 has compiled. */
  heapMb: number;
  /** Of inotify, so only on Linux. */
  watches: number;
  descriptors: number;
  handles: number;
}

/** The built margo in a process of its own, which tells what it uses. */
export class MeasuredServer {
  readonly clone: string;
  readonly origin: string;
  readonly #child: ChildProcess;

  private constructor(clone: string, child: ChildProcess, port: number) {
    this.clone = clone;
    this.#child = child;
    this.origin = `http://127.0.0.1:${port}`;
  }

  /** margo itself is loaded by the first request for it. */
  static async start(clone: string): Promise<MeasuredServer> {
    const child = fork(join(import.meta.dirname, 'serve.mjs'), { cwd: clone, execArgv: ['--expose-gc'] });
    const [{ port }] = await once(child, 'message');
    return new MeasuredServer(clone, child, port);
  }

  async call<Result>(method: string, path: string, request?: unknown): Promise<Result> {
    const { status = 0, body } = await callRoute(this.origin, method, path, request);
    if (status >= 300) throw new Error(`${method} ${path} gave ${status}: ${JSON.stringify(body)}`);
    return body as Result;
  }

  reply(id: string, body = 'Done, have a look.'): Promise<unknown> {
    return this.call('PATCH', 'comment', { id, patch: { reply: { body } } });
  }

  synced(): Promise<void> {
    return waitFor('everything to be sent', async () => {
      const { sync } = await this.call<GitState>('GET', 'git-state');
      return sync.state === 'synced' ? [] : [JSON.stringify(sync)];
    });
  }

  async #order<Answer>(order: string): Promise<Answer> {
    this.#child.send(order);
    return (await once(this.#child, 'message'))[0];
  }

  usage(): Promise<Usage> {
    return this.#order('usage');
  }

  /** A new handler in the same process, as when a dev server's config is edited. */
  restart(): Promise<void> {
    return this.#order('restart');
  }

  async stop(): Promise<void> {
    await this.#order('close');
    this.#child.disconnect();
  }
}
