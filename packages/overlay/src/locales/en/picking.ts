import type { Message } from '../translator.ts';

export const picking = {
  'picker.label': 'What to comment on',
  'picker.hint.element': 'Pick anything, or drag over text or an area',
  'picker.hint.text': 'Drag over the words that you mean',
  'picker.hint.gap': 'Pick the space between two things',
  'picker.hint.area': 'Drag a box around what you mean',
  'picker.hint.repin': 'Pick what this comment is about',
  'picker.useSelection': 'Use the selected words',
  'picker.keys.size': 'Wider or narrower',
  'picker.keys.neighbour': 'Previous or next',
  'picker.keys.pick': 'Comment on it',
  'picker.cancelKey': 'Esc',

  'kind.element': 'Element',
  'kind.text': 'Text',
  'kind.gap': 'Gap',
  'kind.area': 'Area',
  'kind.page': 'Whole page',

  'repin.confirm': 'Keep it here',
  'repin.choose': 'Point at something else',
} satisfies Record<string, Message>;
