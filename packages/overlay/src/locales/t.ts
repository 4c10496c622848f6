import { en } from './en.ts';
import { type Translate, translator } from './translator.ts';

export type MessageKey = keyof typeof en;

/** For panels. Code in the first script takes its `t` from `tAtStart.ts`, or it would bring every message along. */
export const t: Translate<MessageKey> = translator(en);
