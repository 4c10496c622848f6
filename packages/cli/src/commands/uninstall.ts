import type { Command } from 'commander';
import { contextOf } from '../commandContext.ts';
import type { UninstallOptions } from '../setup/runUninstall.ts';
import { withExamples } from '../withExamples.ts';

export function addUninstall(program: Command): void {
  const command = program
    .command('uninstall')
    .description('undo init; the comments stay')
    .option('--delete-comments', 'also delete comments, decisions and attachments, unless some are unsent')
    .option('--dry-run', 'show the changes as a diff, and write nothing')
    .action(async (options: UninstallOptions) => {
      const { runUninstall } = await import('../setup/runUninstall.ts');
      await runUninstall(contextOf(command), options);
    });
  withExamples(command, 'margo uninstall', 'margo uninstall --delete-comments --dry-run');
}
