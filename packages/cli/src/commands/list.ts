import { COMMENT_TYPES, type CommentType, isClosed, STATUSES, type Status } from '@margo/core';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { type CommandContext, contextOf, withWorkspace } from '../commandContext.ts';
import { formatList } from '../terminal/formatList.ts';
import { printResult, printWarning } from '../terminal/print.ts';
import { withExamples } from '../withExamples.ts';

interface ListOptions {
  status?: Status[];
  type?: CommentType;
  url?: string;
  search?: string;
  all?: boolean;
}

function collectStatuses(value: string, earlier: Status[] = []): Status[] {
  const statuses = value.split(',').map((name) => {
    const status = STATUSES.find((known) => known === name.trim());
    if (!status) throw new InvalidArgumentError(`Use one or more of ${STATUSES.join(', ')}.`);
    return status;
  });
  return [...earlier, ...statuses];
}

/** People paste the whole address from the browser, or leave out the first slash. */
function pagePath(value: string): string {
  const path = value.replace(/^https?:\/\/[^/?#]*/i, '');
  return path.startsWith('/') ? path : `/${path}`;
}

function emptyMessage({ status, type, url, search, all }: ListOptions): string {
  const isNarrowed = status || type || url || search;
  const noun = all || status ? 'comments' : 'unresolved comments';
  return `No ${noun}${isNarrowed ? ' match' : ''}.`;
}

async function list({ cwd, json }: CommandContext, options: ListOptions): Promise<void> {
  const status = options.status ?? (options.all ? undefined : STATUSES.filter((each) => !isClosed(each)));
  const { comments, problems } = await withWorkspace(cwd, (workspace) =>
    workspace.list({ status, type: options.type, url: options.url, q: options.search }),
  );
  for (const { message } of problems) printWarning(message);
  printResult(json, comments, () => (comments.length > 0 ? formatList(comments) : [emptyMessage(options)]));
}

export function addList(program: Command): void {
  const command = program
    .command('list')
    .description('list the unresolved comments, newest first')
    .option('--status <statuses>', `only these, separated by commas: ${STATUSES.join(', ')}`, collectStatuses)
    .addOption(new Option('--type <type>', 'only this type').choices(COMMENT_TYPES))
    .option('--url <page>', 'only on this page, such as /plans', pagePath)
    .option('--search <text>', 'only threads that contain this text')
    .option('--all', 'include resolved and wontfix comments')
    .action((options: ListOptions) => list(contextOf(command), options));
  withExamples(command, 'margo list --type task --status open,blocked', 'margo list --url /plans --json');
}
