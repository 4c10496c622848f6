import type { Message } from '../translator.ts';

export const thread = {
  'action.back': 'Back',
  'action.cancel': 'Cancel',
  'action.close': 'Close',
  'action.send': 'Send',
  'action.retry': 'Try again',

  'target.text': '“{phrase}”',
  'target.gap': 'Between “{first}” and “{second}”',
  'target.area': 'Area at “{name}”',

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

  'composer.suggested': 'Please make this edit.',

  'failure.unreachable':
    'Can’t reach the app. Nothing you typed is lost: check that it is running, then try again.',
  'failure.refused': 'That did not work. Nothing you typed is lost.',

  details: 'Details',

  'identity.title': 'Who is commenting?',
  'identity.why': 'Your team sees this beside what you write. You are asked only once.',
  'identity.name': 'Name',
  'identity.email': 'E-mail',
  'identity.save': 'Save and send',

  'thread.agentAtWork': 'Agent at work',
  'thread.title': 'Thread',
  'thread.field': 'Reply',
  'thread.placeholder': 'Reply…',
  'thread.resolve': 'Resolve',
  'thread.reopen': 'Reopen',
  'thread.missing': 'This comment is not here. It may have been deleted, or not have arrived yet.',
  'thread.goToPage': 'Go to page',
  'thread.unsent': 'Not shared yet',

  'thread.messages': 'Messages',
  'thread.more': 'More',
  'thread.plusOne': 'Agree (+1)',
  'thread.plusOnes': 'Agree (+1): {names}',
  'thread.edit': 'Edit',
  'thread.editField': 'Your comment',
  'thread.save': 'Save',
  'thread.delete': 'Delete',
  'thread.deleteAsk': 'Delete this comment and its replies for everyone?',
  'thread.deleted': 'Comment deleted',
  'thread.sent': 'Sent',

  'copy.link': 'Copy link',
  'copy.brief': 'Copy for an agent',
  'copy.done': 'Copied',
  'copy.failed': 'This browser did not allow copying. Copy it from here:',

  'mention.list': 'People to mention',

  'image.add': 'Add an image',
  'image.remove': 'Remove image {number}',
  'image.attached': 'Attached image',
  'image.open': 'Open at full size',
  'image.missing': 'This image has not arrived yet',
  'image.refused': '“{name}” is not a PNG, JPEG or WebP image that can be read.',
  'image.lost': 'The browser no longer has one of the images. Remove it and add it again.',

  'review.ask': 'Is this what you asked for?',
  'review.waiting': 'Waiting for {name} to review',
  'review.notYet': 'Not yet',
  'review.placeholder': 'What is still missing?',
  'review.reopens': 'Your reply reopens this.',
  'review.record': 'Record a decision',
  'review.decision': 'Decision to remember',
  'review.decisionExample': 'Buttons use the brand colour.',
  'review.fix.here': 'The change is in your copy of the app.',
  'review.fix.elsewhere':
    'The change is not in your copy of the app yet. You are looking at the old version.',
  'review.fix.unknown':
    'Can’t confirm that the change is in your copy of the app. If the page looks the same, it may not have arrived yet.',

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
} satisfies Record<string, Message>;
