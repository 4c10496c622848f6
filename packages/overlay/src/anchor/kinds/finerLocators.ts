import type { FinerLocators } from './locate.ts';
import { locateGaps } from './locateGaps.ts';
import { locateTexts } from './locateTexts.ts';

export const finerLocators: FinerLocators = { text: locateTexts, gap: locateGaps };
