import { enAtStart } from './enAtStart.ts';
import { type Translate, translator } from './translator.ts';

export const t: Translate<keyof typeof enAtStart> = translator(enAtStart);
