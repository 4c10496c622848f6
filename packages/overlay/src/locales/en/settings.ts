import type { Message } from '../translator.ts';

export const settings = {
  'settings.title': 'Settings',
  'settings.theme': 'Theme',
  'settings.theme.auto': 'Auto',
  'settings.theme.light': 'Light',
  'settings.theme.dark': 'Dark',
  'settings.pins': 'Pins on the page',
  'settings.pins.shown': 'Show',
  'settings.pins.hidden': 'Hide',
  'settings.language': 'Language',
  'settings.language.auto': 'Same as the browser',
  'settings.language.byModel': 'Translated by an AI model',
  'settings.help': 'Keyboard shortcuts',
} satisfies Record<string, Message>;
