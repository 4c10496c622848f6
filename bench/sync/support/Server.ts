import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { callRoute, TARGET } from '../../../e2e/support/workspaces.ts';
import type { Comment, GitState, ListResult } from '../../../packages/core/src/index.ts';
import type { Write } from './writes.ts';

/** margo in a process of its own, syncing in the background and reached over loopback. */
export class Server {
  readonly #child: ChildProcess;
  readonly #exited: Promise<unknown>;
  readonly #origin: string;

  private constructor(child: ChildProcess, exited: Promise<unknown>, port: number) {
    this.#child = child;
    this.#exited = exited;
    this.#origin = `http://127.0.0.1:${port}`;
  }

  static async start(clone: string): Promise<Server> {
    const child = fork(join(import.meta.dirname, 'serve.ts'), [clone], {
      cwd: import.meta.dirname,
      execArgv: ['--import', 'tsx'],
      detached: true,
    });
    const exited = once(child, 'exit');
    const [port] = await Promise.race([once(child, 'message'), exited.then(() => [])]);
    if (!port) throw new Error('margo ended before it listened.');
    return new Server(child, exited, port);
  }

  /** Throws unless margo acknowledges the request. */
  async #call<Result>(method: string, path: string, request?: unknown): Promise<Result> {
    const { status = 0, body } = await callRoute(this.#origin, method, path, request);
    if (status >= 300) throw new Error(`${method} ${path} gave ${status}: ${JSON.stringify(body)}`);
    return body as Result;
  }

  async comment(text: string): Promise<Write> {
    const { id } = await this.#call<{ id: string }>('POST', 'comment', { body: text, target: TARGET });
    return { kind: 'comment', id, text };
  }

  async change(write: Write & { kind: 'reply' | 'status' | 'delete' }): Promise<Write> {
    const { id } = write;
    if (write.kind === 'delete') await this.#call('DELETE', `comment?id=${id}`);
    else {
      const patch = write.kind === 'status' ? { status: write.status } : { reply: { body: write.text } };
      await this.#call('PATCH', 'comment', { id, patch });
    }
    return write;
  }

  async comments(): Promise<Comment[]> {
    const { comments, problems } = await this.#call<ListResult>('GET', 'list');
    if (problems.length > 0) throw new Error(problems.map(({ message }) => message).join('; '));
    return comments;
  }

  async findUnsent(): Promise<string[]> {
    const { sync } = await this.#call<GitState>('GET', 'git-state');
    return sync.state === 'synced' ? [] : [JSON.stringify(sync)];
  }

  /** `kill -9` for the whole process group. */
  async kill(): Promise<void> {
    const { pid, exitCode, signalCode } = this.#child;
    if (pid && exitCode === null && signalCode === null) {
      process.kill(process.platform === 'win32' ? pid : -pid, 'SIGKILL');
    }
    await this.#exited;
  }
}
