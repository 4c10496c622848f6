import { COMMENT_TYPES, type CommentType, MargoError, type Suggestion } from '@margo/core';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { saveAndCommit } from '../changeComment.ts';
import { type CommandContext, contextOf } from '../commandContext.ts';
import { agentOption } from '../options/agentOption.ts';
import { Illustrated, imageOption } from '../options/images.ts';
import { type PinOptions, pagePath, pinOf, withPinOptions } from '../options/pin.ts';
import { readTextOption } from '../options/readTextOption.ts';
import { withExamples } from '../withExamples.ts';

interface AddOptions extends PinOptions {
  url?: string;
  body: string;
  type?: CommentType;
  ai?: string;
  image?: string[];
  suggest?: Suggestion;
}

function collectSuggestion(value: string, earlier: Suggestion = []): Suggestion {
  const [, property, before = '', after = ''] = /^([a-z-]+)=(?:(.*?)->)?(.*)$/s.exec(value) ?? [];
  if (property) return [...earlier, { property, before: before.trim(), after: after.trim() }];
  throw new InvalidArgumentError(
    'Give a property and its values, as in "padding=8px -> 12px" or "text=Buy".',
  );
}

async function add(context: CommandContext, options: AddOptions): Promise<void> {
  const { type, ai, suggest: suggestion } = options;
  const pin = pinOf(options);
  const url = options.url ?? pin.url;
  if (!url) throw new MargoError('invalid', 'The page is missing. Give it with --url, as in --url /plans.');
  const message = new Illustrated(await readTextOption(options.body), options.image, context.cwd);
  await saveAndCommit(context, async (workspace) => {
    const { id } = await workspace.create(
      { type, body: message.text, target: { ...pin, url }, suggestion },
      { ai },
    );
    await message.storeImages(workspace);
    return { result: { id }, line: `Added ${id}.` };
  });
}

export function addAdd(program: Command): void {
  const command: Command = withPinOptions(
    program.command('add').option('--url <page>', 'the page, such as /plans', pagePath),
  )
    .description('pin a new comment, with no browser')
    .requiredOption('--body <text>', 'the comment; - reads it from standard input')
    .addOption(new Option('--type <type>', 'task unless given').choices(COMMENT_TYPES))
    .addOption(agentOption('file it as an automated reviewer'))
    .addOption(imageOption())
    .option('--suggest <edit>', 'an exact edit, as "padding=8px -> 12px"; may be repeated', collectSuggestion)
    .action((options: AddOptions) => add(contextOf(command), options));
  withExamples(
    command,
    'margo add --url /plans --text "Buy now" --body "Use the brand colour here."',
    'margo add --url /plans --selector "#buy" --ai model-name --body "The contrast is 2.9 to 1."',
  );
}
