import { type ChildProcess, spawn } from 'node:child_process';

export interface GitOptions {
  input?: string | Buffer;
  env?: Record<string, string>;
  /** `key=value` pairs for this call alone. */
  config?: string[];
  timeoutMs?: number;
  /** Git is stopped once it has printed more. */
  maxBytes?: number;
  signal?: AbortSignal;
}

export interface GitResult {
  /** Null if git could not start, or was stopped. */
  code: number | null;
  stdout: Buffer;
  /** Free of credentials. */
  stderr: string;
  timedOut: boolean;
}

export class GitError extends Error {
  constructor(command: string, { stderr, timedOut }: GitResult) {
    super(`git ${command} ${timedOut ? 'took too long' : 'failed'}: ${stderr}`);
    this.name = 'GitError';
  }
}

// Git sets these for its hooks. Inherited, they would aim margo at another index or repository.
const REPOSITORY_VARIABLES =
  /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|(NO)?GLOB_PATHSPECS|ICASE_PATHSPECS)$/;

const UNATTENDED = {
  GIT_TERMINAL_PROMPT: '0',
  GIT_ASKPASS: '',
  SSH_ASKPASS_REQUIRE: 'never',
  GCM_INTERACTIVE: 'never',
  // Or a `git status` of ours could hold index.lock just when the user needs it.
  GIT_OPTIONAL_LOCKS: '0',
  GIT_LITERAL_PATHSPECS: '1',
  LC_ALL: 'C',
};

// In a session of its own git has no terminal for ssh to prompt on, and when margo is killed it lives
// on to finish its step and remove its locks. On Windows that would open a console window.
const DETACHED = process.platform !== 'win32';

/** Up to the last `@`, since people paste passwords that hold a `/` or an `@`. */
export function withoutCredentials(text: string): string {
  return text.replace(/(:\/\/)\S*@/g, '$1').replace(/(:\/\/[^\s?'"]*)\?[^\s'"]*/g, '$1');
}

function stop(child: ChildProcess): void {
  try {
    // The whole group, since ssh or a remote helper is what hangs. On SIGTERM git removes its locks.
    if (DETACHED && child.pid) process.kill(-child.pid, 'SIGTERM');
    else child.kill();
  } catch {
    // It has ended by itself.
  }
}

/** Runs git with the user's own settings but no hooks and no prompts. Never rejects. */
export function runGit(cwd: string, args: string[], options: GitOptions = {}): Promise<GitResult> {
  const { input, config = [], timeoutMs, signal, maxBytes = Number.POSITIVE_INFINITY } = options;
  const inherited = Object.entries(process.env).filter(([name]) => !REPOSITORY_VARIABLES.test(name));
  const env = { ...Object.fromEntries(inherited), ...UNATTENDED, ...options.env };
  const settings = ['core.hooksPath=/dev/null', ...config].flatMap((pair) => ['-c', pair]);

  return new Promise((resolve) => {
    const child = spawn('git', [...settings, ...args], { cwd, env, detached: DETACHED, windowsHide: true });
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    const finish = (code: number | null, note = '', timedOut = false): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
      const message = withoutCredentials(`${Buffer.concat(stderr)}${note}`).trim();
      resolve({ code, stdout: Buffer.concat(stdout), stderr: message, timedOut });
    };
    const abandon = (note: string, timedOut: boolean): void => {
      stop(child);
      finish(null, note, timedOut);
      child.stdout.destroy();
      child.stderr.destroy();
    };
    const abort = (): void => abandon('margo was stopped', false);
    const timer = timeoutMs
      ? setTimeout(abandon, timeoutMs, `no answer in ${timeoutMs / 1000} s`, true)
      : undefined;
    child.on('error', (error) => finish(null, `git could not be started (${error.message})`));
    child.on('close', (code) => finish(code));
    let size = 0;
    child.stdout.on('data', (chunk: Buffer) => {
      stdout.push(chunk);
      size += chunk.length;
      if (size > maxBytes) abandon('it printed too much', false);
    });
    child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk));
    // Git may exit without reading; its exit code tells the rest.
    child.stdin.on('error', () => {}).end(input);
    if (signal?.aborted) abort();
    else signal?.addEventListener('abort', abort);
  });
}
