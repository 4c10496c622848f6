import type { SyncStatus } from '@margo/core';
import { plainText } from '@margo/core';
import type { Command } from 'commander';
import { type CommandContext, contextOf, withWorkspace } from '../commandContext.ts';
import { printError, printResult } from '../terminal/print.ts';
import { withExamples } from '../withExamples.ts';

interface SyncOptions {
  send?: boolean;
  adopt?: boolean;
}

function describe({ state, message, detail }: SyncStatus): string {
  const summary =
    message ?? (state === 'synced' ? 'Comments are in sync with your team.' : `Sync is ${state}.`);
  return plainText(detail ? `${summary}\n${detail}` : summary);
}

async function sync({ cwd, json }: CommandContext, { send, adopt }: SyncOptions): Promise<void> {
  const state = await withWorkspace(cwd, (workspace) => workspace.sync({ send, adopt }));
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
    .option('--send', 'commit and push comments even if git.autoCommit or git.autoPush is off')
    .option('--adopt', 'first move unsent comments from other branches to this one')
    .action((options: SyncOptions) => sync(contextOf(command), options));
  withExamples(command, 'margo sync');
}
