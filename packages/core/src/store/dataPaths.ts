import { ID_PATTERN } from '../comment/schema.ts';
import { isAttachmentName } from '../shared/attachments.ts';

// A "name" is a path below the margo folder, always with forward slashes: `comments/c-41be07d2a9.md`.

export const COMMENTS_FOLDER = 'comments';
export const ATTACHMENTS_FOLDER = 'attachments';
export const DECISIONS_NAME = 'decisions.md';
export const LOCAL_FOLDER = 'local';
/** Below the local folder. */
export const WORKTREES_FOLDER = 'worktrees';
export const INCOMING_FOLDER = 'incoming';
export const DATA_ROOTS = [COMMENTS_FOLDER, ATTACHMENTS_FOLDER, DECISIONS_NAME];

export type DataKind = 'comment' | 'decisions' | 'attachment';

export function commentName(id: string): string {
  return `${COMMENTS_FOLDER}/${id}.md`;
}

export function commentIdOf(name: string): string | null {
  const id = /^comments\/(.*)\.md$/.exec(name)?.[1];
  return id !== undefined && ID_PATTERN.test(id) ? id : null;
}

/** Null for anything that is not comment data, which margo never commits or publishes. */
export function kindOf(name: string): DataKind | null {
  if (name === DECISIONS_NAME) return 'decisions';
  if (
    name.startsWith(`${ATTACHMENTS_FOLDER}/`) &&
    isAttachmentName(name.slice(ATTACHMENTS_FOLDER.length + 1))
  )
    return 'attachment';
  return commentIdOf(name) === null ? null : 'comment';
}
