import type { Command } from 'commander';
import { type CommandContext, contextOf, withWorkspace } from '../commandContext.ts';
import { printResult } from '../terminal/print.ts';
import { withExamples } from '../withExamples.ts';

async function show({ cwd, json }: CommandContext, id: string): Promise<void> {
  await withWorkspace(cwd, async (workspace) => {
    const comment = await workspace.get(id);
    printResult(json, comment, () => workspace.brief(comment, cwd));
  });
}

export function addShow(program: Command): void {
  const command = program
    .command('show')
    .description('show one comment: its thread, its page and its element')
    .argument('<id>', 'the comment, from `margo list`')
    .action((id: string) => show(contextOf(command), id));
  withExamples(command, 'margo show c-41be07d2a9');
}
