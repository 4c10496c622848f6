import type { Command } from 'commander';
import { saveAndCommit } from '../changeComment.ts';
import { type CommandContext, contextOf } from '../commandContext.ts';
import { agentOption } from '../options/agentOption.ts';
import { type Ownership, refuseUnlessOwn } from '../ownComment.ts';
import { withExamples } from '../withExamples.ts';

function remove(context: CommandContext, id: string, options: Ownership): Promise<void> {
  return saveAndCommit(context, async (workspace) => {
    await refuseUnlessOwn(workspace, await workspace.get(id), options);
    await workspace.remove(id);
    return { result: { ok: true }, line: `Deleted ${id}.` };
  });
}

export function addDelete(program: Command): void {
  const command: Command = program
    .command('delete')
    .description('delete a comment of yours with its replies, for everyone')
    .argument('<id>', 'the comment to delete')
    .option('--force', "delete someone else's comment")
    .addOption(agentOption('act as the automated reviewer that filed it'))
    .action((id: string, options: Ownership) => remove(contextOf(command), id, options));
  withExamples(command, 'margo delete c-41be07d2a9');
}
