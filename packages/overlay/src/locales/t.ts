import type { en } from './en.ts';
import { type Translate, translator } from './translator.ts';

export type MessageKey = keyof typeof en;

/** For code that is loaded `withMessages`. The first script takes its `t` from `tAtStart.ts`. */
export const t: Translate<MessageKey> = translator<MessageKey>({});
