import { MargoError } from '@margo/core';
import type { Command } from 'commander';
import { changed, saveAndCommit } from '../changeComment.ts';
import { type CommandContext, contextOf } from '../commandContext.ts';
import { agentOption } from '../options/agentOption.ts';
import { type PinOptions, pagePath, pinOf, withPinOptions } from '../options/pin.ts';
import { withExamples } from '../withExamples.ts';

interface RepinOptions extends PinOptions {
  url?: string;
  ai?: string;
}

function repin(context: CommandContext, id: string, options: RepinOptions): Promise<void> {
  const pin = pinOf(options);
  return saveAndCommit(context, async (workspace) => {
    const comment = await workspace.get(id);
    const old = comment.target;
    const url = options.url ?? pin.url ?? old?.url;
    if (!url) throw new MargoError('invalid', `${id} is on no page. Give one with --url.`);
    // What else the old pin knew describes the old element, and would pull the pin back to it.
    const target = { url, viewport: old?.viewport, colorScheme: old?.colorScheme, ...pin };
    const keepsPreviousTarget = workspace.claims.isRepinned(comment);
    return changed(
      'Re-pinned',
      await workspace.update(id, { target: { ...target, url } }, { ai: options.ai, keepsPreviousTarget }),
    );
  });
}

export function addRepin(program: Command): void {
  const command: Command = withPinOptions(program.command('repin'))
    .description('point a comment at another element, with no browser')
    .argument('<id>', 'the comment to move')
    .option('--url <page>', 'if the element is on another page now', pagePath)
    .addOption(agentOption('act as an agent'))
    .action((id: string, options: RepinOptions) => repin(contextOf(command), id, options));
  withExamples(command, 'margo repin c-41be07d2a9 --selector "#subscribe" --text "Subscribe"');
}
