import { guarded } from '../guarded.ts';
import { withMessages } from '../locales/followLanguage.ts';

/** All that the first script knows of drafts. */
export const resumeWriting: () => void = guarded(async () => {
  if (sessionStorage.getItem('margo:unfinished')) (await withMessages(import('./unfinished.ts'))).resume();
});
