import { dropImage } from '../../images/heldImages.ts';
import { clearDraft, wholeDraft } from '../../state/drafts.ts';

/** Forgets a draft that was sent or given up, with its images. */
export function finishDraft(name: string): void {
  for (const image of wholeDraft(name).images) dropImage(image);
  clearDraft(name);
}
