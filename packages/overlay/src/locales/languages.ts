import type { en } from './en.ts';
import type { Message } from './translator.ts';

/** Every key of the English catalogue. A message with plural forms there has them here too. */
export type Catalogue = {
  [Key in keyof typeof en]: (typeof en)[Key] extends string ? string : Exclude<Message, string>;
};

/**
 * The languages besides English, all translated by an AI model. To add one, write `xx.ts` with
 * `export const messages: Catalogue = { … }` and list it here.
 */
export const TRANSLATIONS: Record<string, () => Promise<{ messages: Catalogue }>> = {
  de: () => import('./de.ts'),
  es: () => import('./es.ts'),
  ja: () => import('./ja.ts'),
};

export function availableLanguages(): string[] {
  return ['en', ...Object.keys(TRANSLATIONS)];
}
