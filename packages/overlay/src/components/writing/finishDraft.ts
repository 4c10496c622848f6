import { dropImage } from '../../images/heldImages.ts';
import { changeDraft, clearDraft, wholeDraft } from '../../state/drafts.ts';

/** Forgets a draft that was sent or given up, with its images. One that was added after those `sent` starts the next. */
export function finishDraft(name: string, sent = wholeDraft(name).images): void {
  const images = wholeDraft(name).images.filter((image) => !sent.includes(image));
  for (const image of sent) dropImage(image);
  clearDraft(name);
  if (images.length) changeDraft(name, { images });
}
