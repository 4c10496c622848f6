import { type Comment, isClosed } from '@margo/core/shared';
import { authorNameOf } from '../components/names.ts';
import { t } from '../locales/t.ts';
import { announce } from './announce.ts';
import { isMe } from './store.ts';

/** Says what others did to a comment on this page. One's own actions are announced where they are taken. */
export function announceNews(comment: Comment, before: Comment | undefined): void {
  const { replies, status } = comment;
  const name = authorNameOf(comment);
  const last = replies.at(-1) ?? comment;
  const isTheirs = !isMe(last.author);
  const news = [
    isTheirs && !before && t('news.comment', { name }),
    isTheirs &&
      before &&
      replies.length > before.replies.length &&
      t('news.reply', { name: authorNameOf(last) }),
    before &&
      before.status !== status &&
      !isClosed(before.status) &&
      status !== 'resolved' &&
      t('news.status', { name, status: t(`status.${status}`) }),
  ].filter(Boolean);
  if (news.length) announce(news.join('. '));
}
