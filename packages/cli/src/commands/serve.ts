import { once } from 'node:events';
import { findApp } from '@margo/core';
import { type Command, InvalidArgumentError } from 'commander';
import { type CommandContext, contextOf } from '../commandContext.ts';
import { parseAppUrl } from '../options/parseAppUrl.ts';
import { stopSignal } from '../stopSignal.ts';
import { printResult, printWarning } from '../terminal/print.ts';
import { withExamples } from '../withExamples.ts';

interface ServeOptions {
  port: number;
  host: string;
  target?: URL;
}

/** A dead target fails every request of a page at once, and one line says enough. */
const REPEAT_WARNING_MS = 10_000;

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('Give a number from 0 to 65535.');
}

/** Rails, Django and PHP apps need have no package.json. */
function placeOf(cwd: string): { cwd: string; margoDir?: string } {
  try {
    const { appRoot, margoDir } = findApp(cwd);
    return { cwd: appRoot, margoDir };
  } catch {
    return { cwd, margoDir: process.env.MARGO_DIR || undefined };
  }
}

async function serve({ cwd, json }: CommandContext, options: ServeOptions): Promise<void> {
  // Express would slow the start of every other command.
  const { startSidecar } = await import('@margo/sidecar');
  let warnedAt = 0;
  const warn = (message: string): void => {
    if (Date.now() - warnedAt < REPEAT_WARNING_MS) return;
    warnedAt = Date.now();
    printWarning(message);
  };
  const { url, close } = await startSidecar({ ...options, ...placeOf(cwd), warn });
  const stopped = once(stopSignal(), 'abort');
  const { target } = options;
  printResult(json, { url, target: target?.origin ?? null }, () => [
    target
      ? `Open ${url}${target.pathname} to comment on ${target.origin}.`
      : `margo is at ${url}. Proxy /__margo to it, and load /__margo/bootstrap.js in your page.`,
  ]);
  await stopped;
  await close();
}

export function addServe(program: Command): void {
  const command = program
    .command('serve')
    .description('serve margo beside any dev server, or in front of one with --target')
    .option('--port <port>', 'the port to listen on', parsePort, 3001)
    .option('--host <host>', 'the address to listen on', '127.0.0.1')
    .option(
      '--target <url>',
      "your app's address; margo passes requests to it and adds the overlay",
      parseAppUrl,
    )
    .action((options: ServeOptions) => serve(contextOf(command), options));
  withExamples(command, 'margo serve', 'margo serve --target http://localhost:8000');
}
