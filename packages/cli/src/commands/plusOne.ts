import type { Command } from 'commander';
import { changeComment } from '../changeComment.ts';
import { contextOf } from '../commandContext.ts';
import { runningAgent } from '../options/agentOption.ts';
import { withExamples } from '../withExamples.ts';

export function addPlusOne(program: Command): void {
  const command: Command = program
    .command('plus-one')
    .description('agree with a comment, which moves it up for agents')
    .argument('<id>', 'the comment')
    .option('--undo', 'take it back')
    .action((id: string, { undo }: { undo?: boolean }) => {
      const verb = undo ? 'Took back the +1 on' : 'Gave a +1 to';
      return changeComment(contextOf(command), { id, patch: { plusOne: !undo }, ai: runningAgent(), verb });
    });
  withExamples(command, 'margo plus-one c-41be07d2a9');
}
