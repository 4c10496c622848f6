import { guarded } from '../guarded.ts';

/** All that the first script knows of drafts. */
export const resumeWriting: () => void = guarded(async () => {
  if (sessionStorage.getItem('margo:unfinished')) (await import('./unfinished.ts')).resume();
});
