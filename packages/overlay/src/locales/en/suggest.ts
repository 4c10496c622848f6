import type { Message } from '../translator.ts';

export const suggest = {
  'suggest.start': 'Suggest an edit',
  'suggest.discard': 'Discard the edit',
  'suggest.title': 'Suggested edit',
  'suggest.show': 'Show on page',
  'suggest.pickColour': '{name}: choose',
  'suggest.invalid': 'That value for “{name}” is not understood, so it is left out.',
  'suggest.becomes': 'becomes',
  'suggest.text': 'Text',
  'suggest.color': 'Colour',
  'suggest.background-color': 'Fill',
  'suggest.font-size': 'Size',
  'suggest.font-weight': 'Weight',
  'suggest.padding': 'Padding',
  'suggest.margin': 'Margin',
  'suggest.gap': 'Gap',
  'suggest.border-radius': 'Radius',
} satisfies Record<string, Message>;
