import type { Command } from 'commander';
import { changeComment } from '../changeComment.ts';
import { type CommandContext, contextOf } from '../commandContext.ts';
import { runningAgent } from '../options/agentOption.ts';
import { readTextOption } from '../options/readTextOption.ts';
import { withExamples } from '../withExamples.ts';

interface ResolveOptions {
  summary?: string;
}

async function resolve(context: CommandContext, id: string, { summary }: ResolveOptions): Promise<void> {
  const decisionSummary = summary === undefined ? undefined : await readTextOption(summary);
  await changeComment(context, {
    id,
    patch: { status: 'resolved', decisionSummary },
    ai: runningAgent(),
    verb: 'Closed',
  });
}

export function addResolve(program: Command): void {
  const command = program
    .command('resolve')
    .description('mark a comment as resolved (for people, not agents)')
    .argument('<id>', 'the comment to resolve')
    .option('--summary <text>', 'a lasting decision for .margo/decisions.md; - reads standard input')
    .action((id: string, options: ResolveOptions) => resolve(contextOf(command), id, options));
  withExamples(command, 'margo resolve c-41be07d2a9 --summary "Buttons use the brand colour."');
}
