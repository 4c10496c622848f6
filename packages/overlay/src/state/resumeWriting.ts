import { guarded } from '../guarded.ts';
import { loadOnDemand } from '../loadOnDemand.ts';

/** All that the first script knows of drafts. */
export const resumeWriting: () => void = guarded(async () => {
  if (sessionStorage.getItem('margo:unfinished')) (await loadOnDemand()).resume();
});
