import type { Message } from '../translator.ts';

export const sharing = {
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

  'sync.why.preview': 'This preview is read-only. Run the app locally to comment.',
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
