// All that the browser may take from core: types and pure helpers, with no runtime dependency.
export type { CommentPatch, NewComment, Suggestion, Target } from '../comment/schema.ts';
export { MAX_IMAGE_BYTES } from '../limits.ts';
export type * from './api.ts';
export * from './attachments.ts';
export * from './attention.ts';
export * from './gate.ts';
export * from './pageKey.ts';
export type * from './probe.ts';
export * from './query.ts';
export * from './sourceStamp.ts';
export * from './vocabulary.ts';
export * from './withoutSecrets.ts';
