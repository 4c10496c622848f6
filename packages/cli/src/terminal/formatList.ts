import { type Comment, excerpt, oneLine, type Status } from '@margo/core';
import { paint, type Style } from './paint.ts';

const STATUS_STYLES: Record<Status, Style> = {
  open: 'yellow',
  'in-progress': 'cyan',
  blocked: 'red',
  'ready-for-review': 'green',
  wontfix: 'dim',
  resolved: 'dim',
};

export function formatList(comments: Comment[]): string[] {
  return comments.flatMap(({ id, type, status, target, author, authorName, replies, body }) => {
    const replyCount = replies.length === 1 ? '1 reply' : `${replies.length} replies`;
    const facts = [type, target?.url, authorName || author, replies.length > 0 && replyCount]
      .filter(Boolean)
      .join(' · ');
    return [
      `${paint('bold', id)}  ${paint(STATUS_STYLES[status], status)}  ${paint('dim', oneLine(facts))}`,
      `  > ${excerpt(body)}`,
    ];
  });
}
