import { withMessages } from './locales/followLanguage.ts';

export type OnDemand = typeof import('./panels.ts');

/** The panels, the keys and the announcements, with the messages that they need. */
export function loadOnDemand(): Promise<OnDemand> {
  return withMessages(import('./panels.ts'));
}
