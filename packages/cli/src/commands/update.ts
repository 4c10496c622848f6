import type { Command } from 'commander';
import { contextOf } from '../commandContext.ts';
import type { UpdateOptions } from '../setup/runUpdate.ts';
import { withExamples } from '../withExamples.ts';

export function addUpdate(program: Command): void {
  const command = program
    .command('update')
    .description("bring margo's own files and blocks up to date, after a new margo-dev")
    .option('--dry-run', 'show the changes as a diff, and write nothing')
    .action(async (options: UpdateOptions) => {
      const { runUpdate } = await import('../setup/runUpdate.ts');
      await runUpdate(contextOf(command), options);
    });
  withExamples(command, 'margo update');
}
