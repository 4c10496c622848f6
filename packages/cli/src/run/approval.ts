import { join } from 'node:path';
import { createInterface } from 'node:readline/promises';
import { canonicalJson, MargoError, plainJson, readRecord, type Workspace, writeRecord } from '@margo/core';
import * as v from 'valibot';
import { refuseBrokenConfig } from '../refuseBrokenConfig.ts';

function fileOf({ stateFolder }: Workspace): string {
  return join(stateFolder, 'approved-commands.json');
}

export function commandsOf(workspace: Workspace): string[] {
  refuseBrokenConfig(workspace);
  const commands = (workspace.config.ai.commands ?? []).filter((command) => command.trim());
  if (commands.length > 0) return commands;
  throw new MargoError(
    'conflict',
    'No agent is set up. Add one to .margo/config.json, as in "ai": { "commands": ["claude -p --permission-mode acceptEdits"] }.',
  );
}

/** A line that could hide a part of itself on a terminal is shown escaped. */
export function commandLines(commands: string[]): string[] {
  const shown = (command: string): string =>
    /^[ -~]*$/.test(command) && !command.includes('  ')
      ? command
      : plainJson(command).replace(/ {3,}/g, (run) => ` (${run.length} spaces) `);
  return commands.map((command, index) => `  ${index + 1}. ${shown(command)}`);
}

export function isApproved(workspace: Workspace, commands: string[]): boolean {
  return canonicalJson(readRecord(fileOf(workspace), v.array(v.string()))) === canonicalJson(commands);
}

async function asks(signal: AbortSignal): Promise<boolean> {
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  try {
    return /^y(es)?$/i.test(
      (await terminal.question('Run these on your computer? [y/N] ', { signal })).trim(),
    );
  } catch {
    return false;
  } finally {
    terminal.close();
  }
}

/** The config comes through git, so whoever can push could otherwise run anything here. Approval stays in this clone. */
export async function approve(
  workspace: Workspace,
  commands: string[],
  yes: boolean,
  signal: AbortSignal,
): Promise<void> {
  process.stderr.write(
    ['Agent commands from .margo/config.json, tried in this order:', ...commandLines(commands), ''].join(
      '\n',
    ),
  );
  if (isApproved(workspace, commands)) return;
  const canAsk = process.stdin.isTTY && process.stderr.isTTY;
  if (yes || (canAsk && (await asks(signal)))) return writeRecord(fileOf(workspace), commands);
  throw new MargoError(
    'forbidden',
    canAsk
      ? 'These commands were not approved, so they were not run.'
      : 'These commands are new or have changed, and were not run. Read them, then approve them on a terminal or with margo run --yes.',
  );
}
