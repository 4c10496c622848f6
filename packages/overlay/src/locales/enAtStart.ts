import type { Message } from './translator.ts';

/** What the toolbar and the pins say. The rest of the catalogue comes with the first panel. */
export const enAtStart = {
  'toolbar.label': 'Comments',
  'toolbar.pin': 'Pin',
  'toolbar.inbox': 'Inbox',
  'toolbar.loadFailed': 'That did not load. Reload the page and try again.',

  'pin.label': '{type} by {name}',
  'pin.labelMoved': '{type} by {name}, may have moved',
  'person.unknown': 'Someone',

  'type.task': 'Task',
  'type.question': 'Question',
  'type.discussion': 'Discussion',
  'status.open': 'Open',
  'status.in-progress': 'In progress',
  'status.blocked': 'Blocked',
  'status.ready-for-review': 'Ready for review',
  'status.wontfix': 'Won’t fix',
  'status.resolved': 'Resolved',

  'version.label': 'Version: {name}',
  'version.other': 'You are looking at “{name}”, not the main version (“{main}”).',
  'version.newerShort': 'Update ready',

  'sync.short.connecting': 'Connecting…',
  'sync.short.disconnected': 'Not connected',
  'sync.short.synced': 'Shared',
  'sync.short.pending': 'Sending…',
  'sync.short.offline': 'Offline',
  'sync.short.rejected': 'Not shared',
  'sync.short.paused': 'Paused',
  'sync.short.conflict': 'Needs a choice',
  'sync.short.local-only': 'Only here',

  'sync.title.connecting': 'Connecting to the app',
  'sync.title.disconnected': 'Can’t reach the app',
  'sync.title.synced': 'Shared with your team',
  'sync.title.pending': 'Sending to your team',
  'sync.title.offline': 'Saved on this computer',
  'sync.title.rejected': 'Saved here, but not shared',
  'sync.title.paused': 'Saved here; sharing is paused',
  'sync.title.conflict': 'Two people edited one comment',
  'sync.title.local-only': 'Saved on this computer only',
} satisfies Record<string, Message>;
