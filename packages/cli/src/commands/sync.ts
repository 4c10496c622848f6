import type { SyncStatus } from '@margo/core';
import type { Command } from 'commander';
import { type CommandContext, contextOf, withWorkspace } from '../commandContext.ts';
import { plainText } from '../terminal/plainText.ts';
import { printError, printResult } from '../terminal/print.ts';
import { withExamples } from '../withExamples.ts';

function describe({ state, message, detail }: SyncStatus): string {
  const summary =
    message ?? (state === 'synced' ? 'Comments are in sync with your team.' : `Sync is ${state}.`);
  return plainText(detail ? `${summary}\n${detail}` : summary);
}

async function sync({ cwd, json }: CommandContext): Promise<void> {
  const state = await withWorkspace(cwd, (workspace) => workspace.sync());
  const isDone = state.sync.state === 'synced' || state.sync.state === 'local-only';
  if (isDone || json) printResult(json, state, () => [describe(state.sync)]);
  if (!isDone) {
    printError(describe(state.sync));
    process.exitCode = 1;
  }
}

export function addSync(program: Command): void {
  const command = program
    .command('sync')
    .description("send your comments and get the team's; never sends code")
    .action(() => sync(contextOf(command)));
  withExamples(command, 'margo sync');
}
