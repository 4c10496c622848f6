import { STATUSES, type Status } from '@margo/core';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { changeComment } from '../changeComment.ts';
import { type CommandContext, contextOf } from '../commandContext.ts';
import { readTextOption } from '../readTextOption.ts';
import { withExamples } from '../withExamples.ts';

interface ReplyOptions {
  body: string;
  ai?: string;
  status?: Status;
}

/** An unset shell variable must not turn an agent's reply into a person's, or swallow the next option. */
function modelName(value: string): string {
  if (value.trim() === '' || value.startsWith('--')) throw new InvalidArgumentError("Give the model's name.");
  return value;
}

async function reply(context: CommandContext, id: string, { body, ai, status }: ReplyOptions): Promise<void> {
  const patch = { reply: { body: await readTextOption(body) }, status };
  await changeComment(context, { id, patch, ai, verb: 'Replied to' });
}

export function addReply(program: Command): void {
  const command = program
    .command('reply')
    .description('add a reply to a comment')
    .argument('<id>', 'the comment to answer')
    .requiredOption('--body <text>', 'the reply; - reads it from standard input')
    .option('--ai <model>', 'reply as an agent, which may not set resolved or wontfix', modelName)
    .addOption(new Option('--status <status>', 'also set the status').choices(STATUSES))
    .action((id: string, options: ReplyOptions) => reply(contextOf(command), id, options));
  withExamples(
    command,
    'margo reply c-41be07d2a9 --body "The darker one, please."',
    'margo reply c-41be07d2a9 --ai model-name --status ready-for-review --body - < answer.md',
  );
}
