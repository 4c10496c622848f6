import type { CommentType } from '@margo/core/shared';
import { keep, kept } from './kept.ts';
import { update } from './store.ts';

/** Unsent work. It outlives its panel and the page, so that a stray click, Escape or a reload loses nothing. */
export interface Draft {
  text: string;
  /** Ids of held images, or the names of attachments that a comment has already. */
  images: string[];
  type?: CommentType | undefined;
  /** The reply answers a review with "Not yet". */
  reopens?: boolean | undefined;
}

/** A reply's draft is named by the id of its comment, which has no spaces. */
export const NEW_COMMENT = 'new comment';

export function editDraftName(id: string): string {
  return `edit ${id}`;
}

export function wholeDraft(name: string): Draft {
  return { text: '', images: [], ...kept<Draft>(`draft ${name}`) };
}

export function draftText(name: string): string {
  return wholeDraft(name).text;
}

export function hasDraft(name: string): boolean {
  const { text, images } = wholeDraft(name);
  return Boolean(text.trim() || images.length);
}

export function changeDraft(name: string, change: Partial<Draft>): void {
  keep(`draft ${name}`, { ...wholeDraft(name), ...change });
  update();
}

export function clearDraft(name: string): void {
  keep(`draft ${name}`, undefined);
  update();
}
