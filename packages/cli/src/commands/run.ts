import { type Command, Option } from 'commander';
import { type CommandContext, contextOf, withWorkspace } from '../commandContext.ts';
import { parseDuration, wholeNumberFrom } from '../options/numbers.ts';
import type { RunOptions } from '../run/runAgents.ts';
import { withExamples } from '../withExamples.ts';

async function run({ cwd, json }: CommandContext, options: RunOptions): Promise<void> {
  const { runAgents } = await import('../run/runAgents.ts');
  await withWorkspace(cwd, (workspace) => runAgents(workspace, json, options));
}

export function addRun(program: Command): void {
  const command: Command = program
    .command('run')
    .description('hand each waiting comment to the first of ai.commands that works')
    .option('--watch', 'go on as comments come')
    .option('--worktree', 'work on a branch of its own for each comment, and not in place')
    .option('--dry-run', 'say what would happen, and change nothing')
    .option('--yes', 'approve the commands as they are now')
    .addOption(
      new Option('--timeout <time>', 'for each command').argParser(parseDuration).default(900_000, '15m'),
    )
    .option('--max-per-hour <count>', 'the most comments to hand over in an hour', wholeNumberFrom(1), 20)
    .option('--max-tries <count>', 'the most times to hand over one comment', wholeNumberFrom(1), 5)
    .addOption(
      new Option('--stop', 'end the margo run of this clone, and its agent').conflicts(['watch', 'dryRun']),
    )
    .action((options: RunOptions) => run(contextOf(command), options));
  withExamples(command, 'margo run --dry-run', 'margo run --watch', 'margo run --stop');
}
