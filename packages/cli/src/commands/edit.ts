import {
  COMMENT_TYPES,
  type Comment,
  type CommentPatch,
  type CommentType,
  MargoError,
  STATUSES,
  type Status,
} from '@margo/core';
import { type Command, Option } from 'commander';
import { changed, saveAndCommit } from '../changeComment.ts';
import { type CommandContext, contextOf } from '../commandContext.ts';
import { agentOption } from '../options/agentOption.ts';
import { Illustrated, imageOption } from '../options/images.ts';
import { readTextOption } from '../options/readTextOption.ts';
import { type Ownership, refuseUnlessOwn } from '../ownComment.ts';
import { withExamples } from '../withExamples.ts';

interface EditOptions extends Ownership {
  body?: string;
  type?: CommentType;
  status?: Status;
  image?: string[];
  settle?: 'shown' | 'other';
}

function settlement(comment: Comment, choice: EditOptions['settle']): CommentPatch {
  if (!choice) return {};
  if (!comment.conflicts)
    throw new MargoError('conflict', `${comment.id} has one version only. Leave out --settle.`);
  return Object.fromEntries(
    comment.conflicts.map(({ field, value }) => [field, (choice === 'shown' && comment[field]) || value]),
  );
}

async function edit(context: CommandContext, id: string, options: EditOptions): Promise<void> {
  const { type, status, image, settle, ai } = options;
  const body = options.body === undefined ? undefined : await readTextOption(options.body);
  const isReworded = body !== undefined || image !== undefined;
  if (!(isReworded || type || status || settle))
    throw new MargoError('invalid', 'Nothing to change. Give --body, --image, --type, --status or --settle.');
  await saveAndCommit(context, async (workspace) => {
    const comment = await workspace.get(id);
    if (isReworded || type || (settle && ai)) await refuseUnlessOwn(workspace, comment, options);
    const settled = settlement(comment, settle);
    const message = new Illustrated(body ?? settled.body ?? comment.body, image, context.cwd);
    const patch = { ...settled, ...(isReworded && { body: message.text }), type, status };
    const edited = await workspace.update(id, patch, { ai });
    await message.storeImages(workspace);
    return changed('Edited', edited);
  });
}

export function addEdit(program: Command): void {
  const command: Command = program
    .command('edit')
    .description("change a comment's text, type or status")
    .argument('<id>', 'the comment to change')
    .option('--body <text>', 'the new text; - reads it from standard input')
    .addOption(imageOption())
    .addOption(new Option('--type <type>', 'the new type').choices(COMMENT_TYPES))
    .addOption(new Option('--status <status>', 'the new status').choices(STATUSES))
    .addOption(
      new Option('--settle <version>', 'of two edits made at once, keep this').choices(['shown', 'other']),
    )
    .option('--force', "change the text or type of someone else's comment")
    .addOption(agentOption('act as an agent'))
    .action((id: string, options: EditOptions) => edit(contextOf(command), id, options));
  withExamples(
    command,
    'margo edit c-41be07d2a9 --type question',
    'margo edit c-41be07d2a9 --status wontfix',
  );
}
