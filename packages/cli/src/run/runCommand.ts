import { type ChildProcess, spawn } from 'node:child_process';
import { plainText } from '@margo/core';

export interface CommandCall {
  cwd: string;
  input: string;
  env: Record<string, string>;
  timeoutMs: number;
  signal: AbortSignal;
}

export interface CommandResult {
  /** Completes "It …". Absent if it exited with 0. */
  failure?: string;
  /** Whether the shell could not even start it. */
  isMissing: boolean;
  /** The end of what it printed on stdout. */
  output: string;
}

/** Far more than a reply takes. */
const KEPT_OUTPUT = 64_000;
/** Between asking a program to end and ending it. */
const GRACE_MS = 2000;
/** How a shell says "not executable" and "not found". cmd.exe says 1, like any failure. */
const NOT_STARTED_CODES = [126, 127];
const IS_WINDOWS = process.platform === 'win32';

/** The shell and all that it has started. */
function signalTree({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  if (!pid) return;
  try {
    if (IS_WINDOWS)
      spawn('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true }).on('error', () => {});
    else process.kill(-pid, signal);
  } catch {
    // It has ended by itself.
  }
}

function failureOf(code: number | null): string | undefined {
  if (code === 0) return undefined;
  return NOT_STARTED_CODES.includes(code ?? 0)
    ? 'was not found, or may not be run'
    : `exited with code ${code}`;
}

/** Runs a command line in the shell. Comment text reaches it only through stdin. Never rejects. */
export function runCommand(
  command: string,
  { cwd, input, env, timeoutMs, signal }: CommandCall,
): Promise<CommandResult> {
  return new Promise((resolve) => {
    const child = spawn(command, {
      cwd,
      env: { ...process.env, ...env },
      shell: true,
      detached: !IS_WINDOWS,
      windowsHide: true,
    });
    let output = '';
    let failure: string | undefined;
    let lastResort: NodeJS.Timeout | undefined;
    const finish = (): void => {
      clearTimeout(timer);
      clearTimeout(lastResort);
      signal.removeEventListener('abort', stop);
      if (!IS_WINDOWS) signalTree(child, 'SIGKILL');
      child.stdout.destroy();
      child.stderr.destroy();
      resolve({ failure, output, isMissing: NOT_STARTED_CODES.includes(child.exitCode ?? 0) });
    };
    const end = (reason?: string): void => {
      if (lastResort) return;
      failure = reason;
      // On Windows an id is free for another program as soon as its own has exited.
      if (!IS_WINDOWS || child.exitCode === null) signalTree(child, 'SIGTERM');
      lastResort = setTimeout(finish, GRACE_MS);
    };
    const stop = (): void => end('was stopped');
    const timer = setTimeout(end, timeoutMs, `timed out after ${timeoutMs / 1000} s`);
    const show = (text: string): boolean => process.stderr.write(plainText(text));

    child.stdout.setEncoding('utf8').on('data', (text: string) => {
      output = (output + text).slice(-KEPT_OUTPUT);
      show(text);
    });
    child.stderr.setEncoding('utf8').on('data', show);
    child.on('error', (error) => end(`could not be started (${error.message})`));
    // What it leaves running would hold the pipes open, and go on editing files.
    child.on('exit', (code, killer) => end(killer ? `was ended by ${killer}` : failureOf(code)));
    child.on('close', finish);
    child.stdin.on('error', () => {}).end(input);
    if (signal.aborted) stop();
    else signal.addEventListener('abort', stop);
  });
}
