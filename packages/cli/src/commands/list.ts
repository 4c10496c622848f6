import { OPEN_STATUSES } from '@margo/core';
import type { Command } from 'commander';
import { type CommandContext, contextOf, withWorkspace } from '../commandContext.ts';
import { type Filters, queryOf, withFilters } from '../options/filters.ts';
import { formatList } from '../terminal/formatList.ts';
import { printResult, printWarning } from '../terminal/print.ts';
import { withExamples } from '../withExamples.ts';

interface ListOptions extends Filters {
  all?: boolean;
  waiting?: boolean;
  ids?: boolean;
}

function emptyMessage({ status, type, url, search, all, waiting }: ListOptions): string {
  const isNarrowed = status || type || url || search;
  const noun = waiting ? 'comments for an agent' : all || status ? 'comments' : 'unresolved comments';
  return `No ${noun}${isNarrowed ? ' match' : ''}.`;
}

function list({ cwd, json }: CommandContext, options: ListOptions): Promise<void> {
  return withWorkspace(cwd, async (workspace) => {
    const status = options.status ?? (options.all ? undefined : OPEN_STATUSES);
    const { comments: found, problems } = await workspace.list({ ...queryOf(options), status });
    const foundIds = new Set(found.map(({ id }) => id));
    const comments = options.waiting
      ? (await workspace.claims.waiting()).filter(({ id }) => foundIds.has(id))
      : found;
    for (const { message } of problems) printWarning(message);
    const ids = comments.map(({ id }) => id);
    if (options.ids) printResult(json, ids, () => ids);
    else printResult(json, comments, () => (ids.length > 0 ? formatList(comments) : [emptyMessage(options)]));
  });
}

export function addList(program: Command): void {
  const command: Command = withFilters(program.command('list'))
    .description('list the unresolved comments, newest first')
    .option('--all', 'include resolved and wontfix comments')
    .option('--waiting', 'only those that wait for an agent, in the order of `margo next`')
    .option('--ids', 'print the ids alone')
    .action((options: ListOptions) => list(contextOf(command), options));
  withExamples(command, 'margo list --type task --status open,blocked', 'margo list --url /plans --json');
}
