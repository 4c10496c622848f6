import { plainJson, plainText } from '@margo/core';
import { paint } from './paint.ts';

/** Prints a command's result: `value` for programs, or the lines for people. */
export function printResult(json: boolean, value: unknown, toLines: () => string[]): void {
  process.stdout.write(`${json ? plainJson(value) : toLines().join('\n')}\n`);
}

/** For a command that goes on: one line for each thing that happens. */
export function printEvent(json: boolean, value: unknown, line: string): void {
  process.stdout.write(`${json ? plainJson(value, 0) : plainText(line)}\n`);
}

/** Kept off stdout, which holds the result alone. */
export function printProgress(message: string): void {
  process.stderr.write(`${paint('dim', plainText(message), process.stderr)}\n`);
}

export function printWarning(message: string): void {
  process.stderr.write(`${paint('yellow', 'warning:', process.stderr)} ${plainText(message)}\n`);
}

export function printError(message: string): void {
  process.stderr.write(`${paint('red', 'error:', process.stderr)} ${plainText(message)}\n`);
}

/** A reader that has seen enough, as in `margo list | head`, is no failure and must not cut a write short. */
export function tolerateClosedPipes(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // Windows says EOF.
      if (error.code !== 'EPIPE' && error.code !== 'EOF') throw error;
    });
  }
}
