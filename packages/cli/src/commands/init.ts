import type { Command } from 'commander';
import { contextOf } from '../commandContext.ts';
import type { InitOptions } from '../setup/runInit.ts';
import { withExamples } from '../withExamples.ts';

export function addInit(program: Command): void {
  const command = program
    .command('init')
    .description("set margo up in this app: .margo/, the framework's plugin and a guide for agents")
    .option('--dedicated-branch', 'keep comments on a branch of their own, as for a protected main')
    .option('--dry-run', 'show the changes as a diff, and write nothing')
    .action(async (options: InitOptions) => {
      // The JavaScript parser would slow the start of every other command.
      const { runInit } = await import('../setup/runInit.ts');
      await runInit(contextOf(command), options);
    });
  withExamples(command, 'margo init', 'margo init --cwd apps/web --dry-run');
}
