export type { Target } from '@margo/core/shared';
export { capture } from './capture.ts';
export { type AnchorState, type Resolution, resolve } from './resolve.ts';
