import type { Command } from 'commander';
import { changeComment } from '../changeComment.ts';
import { contextOf } from '../commandContext.ts';
import { runningAgent } from '../options/agentOption.ts';
import { withExamples } from '../withExamples.ts';

export function addReopen(program: Command): void {
  const command: Command = program
    .command('reopen')
    .description('set a comment back to open')
    .argument('<id>', 'the comment to reopen')
    .action((id: string) =>
      changeComment(contextOf(command), {
        id,
        patch: { status: 'open' },
        ai: runningAgent(),
        verb: 'Reopened',
      }),
    );
  withExamples(command, 'margo reopen c-41be07d2a9');
}
