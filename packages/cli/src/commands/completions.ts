import { Argument, type Command } from 'commander';
import { contextOf } from '../commandContext.ts';
import { describeCommands } from '../completions/describeCommands.ts';
import { SCRIPTS } from '../completions/scripts.ts';
import { printResult } from '../terminal/print.ts';
import { withExamples } from '../withExamples.ts';

export function addCompletions(program: Command): void {
  const command: Command = program
    .command('completions')
    .description("print a script that completes margo's commands, options and ids")
    .addArgument(new Argument('<shell>', 'your shell').choices(Object.keys(SCRIPTS)))
    .action((shell: keyof typeof SCRIPTS) => {
      const lines = SCRIPTS[shell](describeCommands(program));
      printResult(contextOf(command).json, { shell, script: `${lines.join('\n')}\n` }, () => lines);
    });
  withExamples(command, 'eval "$(margo completions bash)"', 'margo completions fish | source');
}
