export const COMMENT_TYPES = ['task', 'question', 'discussion'] as const;
export type CommentType = (typeof COMMENT_TYPES)[number];

/** In rising precedence: of two changes made at the same instant, the later in this list wins. */
export const STATUSES = [
  'open',
  'in-progress',
  'blocked',
  'ready-for-review',
  'wontfix',
  'resolved',
] as const;
export type Status = (typeof STATUSES)[number];

export const ROLES = ['pm', 'designer', 'dev', 'other'] as const;
export type Role = (typeof ROLES)[number];

export const ROUTE_PREFIX = '/__margo/';

/** The two statuses that only a person may set. */
export function isClosed(status: Status): boolean {
  return status === 'resolved' || status === 'wontfix';
}

export const OPEN_STATUSES: Status[] = STATUSES.filter((status) => !isClosed(status));
