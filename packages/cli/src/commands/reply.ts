import { STATUSES, type Status } from '@margo/core';
import { type Command, Option } from 'commander';
import { changed, saveAndCommit } from '../changeComment.ts';
import { type CommandContext, contextOf } from '../commandContext.ts';
import { agentOption, runningAgent } from '../options/agentOption.ts';
import { Illustrated, imageOption } from '../options/images.ts';
import { readTextOption } from '../options/readTextOption.ts';
import { printWarning } from '../terminal/print.ts';
import { withExamples } from '../withExamples.ts';

interface ReplyOptions {
  body: string;
  ai?: string;
  status?: Status;
  image?: string[];
}

async function reply(
  context: CommandContext,
  id: string,
  { body, ai, status, image }: ReplyOptions,
): Promise<void> {
  const message = new Illustrated(await readTextOption(body), image, context.cwd);
  await saveAndCommit(context, async (workspace) => {
    // Under `margo run` an agent gets only what has passed the check of its authors.
    const unheard = ai && !runningAgent() ? workspace.claims.unheardIn(await workspace.get(id)) : [];
    const comment = await workspace.update(id, { reply: { body: message.text }, status }, { ai });
    await message.storeImages(workspace);
    if (status && status !== comment.status)
      printWarning(`A person has closed ${id}, so it stays ${comment.status}.`);
    if (unheard.length > 0)
      printWarning(
        `A person has written in ${id} since you claimed it. Read that with margo show ${id}, and answer it too.`,
      );
    return changed('Replied to', comment);
  });
}

export function addReply(program: Command): void {
  const command: Command = program
    .command('reply')
    .description('add a reply to a comment')
    .argument('<id>', 'the comment to answer')
    .requiredOption('--body <text>', 'the reply; - reads it from standard input')
    .addOption(agentOption('reply as an agent, which ends its claim and may not set resolved or wontfix'))
    .addOption(new Option('--status <status>', 'also set the status').choices(STATUSES))
    .addOption(imageOption())
    .action((id: string, options: ReplyOptions) => reply(contextOf(command), id, options));
  withExamples(
    command,
    'margo reply c-41be07d2a9 --body "The darker one, please."',
    'margo reply c-41be07d2a9 --ai model-name --status ready-for-review --body - < answer.md',
  );
}
