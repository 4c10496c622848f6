import { guarded } from '../guarded.ts';
import { preferences } from '../state/preferences.ts';
import { subscribe, update } from '../state/store.ts';
import { chooseLanguage } from './chooseLanguage.ts';
import { availableLanguages, TRANSLATIONS } from './languages.ts';
import { setLanguage } from './translator.ts';

let wanted = '';

/** If the catalogue cannot be fetched, the language stays as it is. */
async function switchIfNeeded(): Promise<void> {
  const { base, tag } = chooseLanguage(preferences.language, navigator.languages, availableLanguages());
  if (tag === wanted) return;
  wanted = tag;
  const catalogue = await TRANSLATIONS[base]?.();
  if (tag !== wanted) return;
  setLanguage(tag, catalogue?.messages);
  update();
}

/** Speaks the language that the person chose, else the browser's. */
export function followLanguage(): void {
  const follow = guarded(switchIfNeeded);
  subscribe(follow);
  window.addEventListener('languagechange', follow);
  follow();
}
