import { realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { MargoError, Workspace } from '@margo/core';
import type { Command } from 'commander';

export interface CommandContext {
  /** Absolute, with links resolved. */
  cwd: string;
  json: boolean;
}

export function addCommonOptions(command: Command): Command {
  return command
    .option('--cwd <folder>', 'run as if started in this folder')
    .option('--json', 'print the result as JSON');
}

/** The common options, whether they came before the command's name or after it. */
export function contextOf(command: Command): CommandContext {
  const options: Partial<CommandContext> = { ...command.parent?.opts(), ...command.opts() };
  const folder = resolve(options.cwd ?? (process.env.MARGO_CWD || '.'));
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new MargoError('invalid', `${folder} is not a folder. Give --cwd a folder inside your app.`);
  }
  return { cwd: realpathSync.native(folder), json: options.json ?? false };
}

export async function withWorkspace<Result>(
  cwd: string,
  use: (workspace: Workspace) => Promise<Result>,
): Promise<Result> {
  const workspace = await Workspace.open({ cwd });
  try {
    return await use(workspace);
  } finally {
    await workspace.close();
  }
}
