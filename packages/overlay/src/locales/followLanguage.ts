import { guarded } from '../guarded.ts';
import { preferences } from '../state/preferences.ts';
import { subscribe, update } from '../state/store.ts';
import { chooseLanguage } from './chooseLanguage.ts';
import { availableLanguages, TRANSLATIONS } from './languages.ts';
import { type Message, setLanguage } from './translator.ts';

let wanted = '';
let switched: Promise<void> = Promise.resolve();
let needsWholeCatalogue = false;

async function messagesOf(base: string): Promise<Record<string, Message> | undefined> {
  const translation = TRANSLATIONS[base];
  if (translation) return (await translation()).messages;
  return needsWholeCatalogue ? (await import('./en.ts')).en : undefined;
}

/** Rejects if the catalogue cannot be fetched; the language then stays as it is. */
function switchIfNeeded(): Promise<void> | undefined {
  const { base, tag } = chooseLanguage(preferences.language, navigator.languages, availableLanguages());
  const wish = `${tag} ${needsWholeCatalogue}`;
  if (wish === wanted) return undefined;
  wanted = wish;
  switched = messagesOf(base).then((messages) => {
    if (wish !== wanted) return;
    setLanguage(tag, messages);
    update();
  });
  return switched;
}

/** Waits for a module and for all messages. Until one is loaded so, English needs only those in the first script. */
export async function withMessages<Module>(loading: Promise<Module>): Promise<Module> {
  needsWholeCatalogue = true;
  return (await Promise.all([loading, switchIfNeeded() ?? switched]))[0];
}

/** Speaks the language that the person chose, else the browser's. */
export function followLanguage(): void {
  const follow = guarded(switchIfNeeded);
  subscribe(follow);
  window.addEventListener('languagechange', follow);
  follow();
}
