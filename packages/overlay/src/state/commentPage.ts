import type { Comment } from '@margo/core/shared';
import { guarded } from '../guarded.ts';
import { HANDOVER_KEY } from './route.ts';
import { commentById, isOnThisPage } from './store.ts';

/** The comment's page, unless its file points away from this app. */
export function pageUrlOf({ target }: Comment): URL | undefined {
  if (!target?.url) return undefined;
  try {
    const url = new URL(target.url, location.origin);
    return url.origin === location.origin && url.protocol === location.protocol ? url : undefined;
  } catch {
    return undefined;
  }
}

export function goToPageOf(id: string): void {
  const comment = commentById(id);
  const url = comment && !isOnThisPage(comment.target) && pageUrlOf(comment);
  if (!url) return;
  // Storage can be blocked; the page is still worth going to.
  guarded(() => sessionStorage.setItem(HANDOVER_KEY, id))();
  location.assign(url);
}
