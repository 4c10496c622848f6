import type { Message } from '../translator.ts';

export const inbox = {
  'inbox.title': 'Inbox',
  'inbox.showResolved': 'Show resolved',
  'inbox.thisPage': 'This page',
  'inbox.noPage': 'No page',
  'inbox.loading': 'Loading…',
  'inbox.empty': 'No comments yet',
  'inbox.allDone': 'All caught up',
  'inbox.emptyHint': 'Press Pin, then click anything on the page.',
  'inbox.more': 'Show more',
  'inbox.replies': { one: '{count} reply', other: '{count} replies' },
  'inbox.problems': { one: '{count} file could not be read', other: '{count} files could not be read' },
} satisfies Record<string, Message>;
