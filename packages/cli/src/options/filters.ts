import { COMMENT_TYPES, type CommentType, type ListQuery, STATUSES, type Status } from '@margo/core';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { pagePath } from './pin.ts';

export interface Filters {
  status?: Status[];
  type?: CommentType;
  url?: string;
  search?: string;
}

function collectStatuses(value: string, earlier: Status[] = []): Status[] {
  const statuses = value.split(',').map((name) => {
    const status = STATUSES.find((known) => known === name.trim());
    if (!status) throw new InvalidArgumentError(`Use one or more of ${STATUSES.join(', ')}.`);
    return status;
  });
  return [...earlier, ...statuses];
}

export function withFilters(command: Command): Command {
  return command
    .option('--status <statuses>', `only these, separated by commas: ${STATUSES.join(', ')}`, collectStatuses)
    .addOption(new Option('--type <type>', 'only this type').choices(COMMENT_TYPES))
    .option('--url <page>', 'only on this page, such as /plans', pagePath)
    .option('--search <text>', 'only threads that have all of these words');
}

export function queryOf({ status, type, url, search }: Filters): ListQuery {
  return { status, type, url, q: search };
}
