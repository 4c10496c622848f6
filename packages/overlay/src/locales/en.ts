import { enAtStart } from './enAtStart.ts';
import type { Message } from './translator.ts';

export const en = {
  ...enAtStart,

  'action.back': 'Back',
  'action.cancel': 'Cancel',
  'action.close': 'Close',
  'action.send': 'Send',
  'action.retry': 'Try again',

  'picker.label': 'What to comment on',
  'picker.hint.element': 'Click anything, or drag over text or an area',
  'picker.hint.text': 'Drag over the words that you mean',
  'picker.hint.gap': 'Click the space between two things',
  'picker.hint.area': 'Drag a box around what you mean',
  'picker.hint.repin': 'Click what this comment is about',
  'picker.useSelection': 'Use the selected words',
  'picker.keys.size': 'Wider or narrower',
  'picker.cancelKey': 'Esc',

  'kind.element': 'Element',
  'kind.text': 'Text',
  'kind.gap': 'Gap',
  'kind.area': 'Area',
  'kind.page': 'Whole page',
  'target.text': '“{phrase}”',
  'target.gap': 'Between “{first}” and “{second}”',
  'target.area': 'Area at “{name}”',
  'repin.confirm': 'Keep it here',
  'repin.choose': 'Point at something else',

  'person.agent': 'Agent',
  'role.pm': 'PM',
  'role.designer': 'Designer',
  'role.dev': 'Developer',
  'time.now': 'just now',

  'composer.title': 'New comment',
  'composer.field': 'Comment',
  'composer.type': 'Kind',
  'composer.placeholder.task': 'What should change?',
  'composer.placeholder.question': 'What would you like to know?',
  'composer.placeholder.discussion': 'What should the team talk about?',
  'composer.hint.task': 'An agent makes the change',
  'composer.hint.question': 'An agent answers, and changes nothing',
  'composer.hint.discussion': 'For people only',

  'failure.unreachable':
    'Can’t reach the app. Nothing you typed is lost: check that it is running, then try again.',
  'failure.refused': 'That did not work. Nothing you typed is lost.',
  details: 'Details',

  'identity.title': 'Who is commenting?',
  'identity.why': 'Your team sees this beside what you write. You are asked only once.',
  'identity.name': 'Name',
  'identity.email': 'E-mail',
  'identity.save': 'Save and send',

  'thread.title': 'Thread',
  'thread.field': 'Reply',
  'thread.placeholder': 'Reply…',
  'thread.resolve': 'Resolve',
  'thread.reopen': 'Reopen',
  'thread.missing': 'This comment is not here. It may have been deleted, or not have arrived yet.',
  'thread.goToPage': 'Go to page',
  'thread.unsent': 'Not shared yet',
  'conflict.body': 'Someone edited this at the same time. Their wording:',
  'conflict.target': 'Someone moved this at the same time. They pointed it at:',
  'conflict.keep': 'Keep as shown',
  'conflict.take': 'Use theirs',

  'place.moved': 'May have moved',
  'place.hidden': 'Not showing now',
  'place.orphaned': 'Not found on the page',
  'place.moved.why': 'The page has changed, so this may not be the element that was meant.',
  'place.hidden.why': 'That part of the page is closed. Open it, and the pin is back.',
  'place.orphaned.why': 'What this was about may have been removed, or be in a tab or dialog that is closed.',
  'place.in.tab': 'In the “{name}” tab',
  'place.in.dialog': 'In the “{name}” dialog',
  'place.in.menu': 'In the “{name}” menu',
  'place.in.section': 'In the “{name}” section',
  'place.inClosed.tab': 'In another tab',
  'place.inClosed.dialog': 'In a closed dialog',
  'place.inClosed.menu': 'In a closed menu',
  'place.inClosed.section': 'In a closed section',
  'place.under': 'Out of sight, under “{name}”',
  'place.elsewhere': 'On another page',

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

  'version.otherWhy': 'Comments that you make here belong to this version.',
  'version.newer': 'A newer version of the app is ready',
  'version.get': 'Get the newer version',
  'version.blocked': 'This computer has changes of its own, so ask a developer to help you get it.',

  'sharing.title': 'Sharing',
  'sharing.now': 'Check now',
  'sharing.waiting': {
    one: '{count} change is waiting to be shared.',
    other: '{count} changes are waiting to be shared.',
  },
  'sharing.elsewhere': {
    one: '{count} change made on another version is shared when you return to it.',
    other: '{count} changes made on other versions are shared when you return to them.',
  },

  'sync.why.connecting': 'This takes a moment.',
  'sync.why.disconnected': 'It may have stopped running. Start it again and this page catches up by itself.',
  'sync.why.synced': 'Everything you wrote has been sent. Answers appear here by themselves.',
  'sync.why.pending': 'Your comments are saved and on their way.',
  'sync.why.offline': 'Your comments will be sent when you’re back online.',
  'sync.why.rejected': 'Your team’s server did not take your comments. Show the details to a developer.',
  'sync.why.paused': 'Your comments will be sent as soon as possible.',
  'sync.why.conflict': 'Both edits are kept. Open the comment in the inbox and choose one.',
  'sync.why.local-only': 'This project is not connected to a team.',

  'sync.reason.no-repository':
    'This folder is not set up for sharing. A developer can connect it to your team.',
  'sync.reason.no-remote': 'This project is not connected to a team yet. A developer can connect it.',
  'sync.reason.operation':
    'The project is in the middle of a code change. Sharing carries on when that is finished.',
  'sync.reason.detached': 'You are looking at a snapshot of the app. Sharing carries on when you leave it.',
  'sync.reason.staged': 'A developer is preparing a change to these comments. They are shared with it.',
  'sync.reason.locked': 'Another program is working on the project. Sharing carries on when it is done.',
  'sync.reason.no-upstream':
    'Your team does not have this version of the app yet. Comments follow once it does.',
  'sync.reason.other-upstream':
    'This version is linked to one with another name. Show the details to a developer.',
  'sync.reason.no-identity':
    'Your name and e-mail are needed first. You are asked when you next write something.',
  'sync.reason.ignored':
    'This project is set to leave comments out of what it shares. A developer can change that.',
  'sync.reason.bad-config': 'The comment settings have a mistake in them. Show the details to a developer.',
  'sync.reason.auto-commit-off': 'Your team has chosen to save and share comments by hand.',
  'sync.reason.auto-push-off': 'Your team has chosen to send comments by hand.',
  'sync.reason.behind': 'Your team has newer changes, which this computer needs before it can send yours.',
  'sync.reason.git-failed':
    'Something went wrong, and it will be tried again. If it lasts, show the details to a developer.',
  'sync.reason.unreachable':
    'Your team’s server can’t be reached. Your comments will be sent when you’re back online.',
  'sync.reason.login':
    'This computer is not signed in to your team’s server. A developer can help you sign in.',
  'sync.reason.protected':
    'This version of the app is closed to direct changes. A developer can give comments a place of their own.',
  'sync.reason.refused': 'Your team’s server turned your comments down. Show the details to a developer.',
} satisfies Record<string, Message>;
