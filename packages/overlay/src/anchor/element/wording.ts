/** Enough to tell elements apart, and short enough to read in a comment file. */
export const MAX_TEXT_LENGTH = 120;
/** For the text around an element, of which a fingerprint holds several pieces. */
const MAX_CLUE_LENGTH = 48;
/** Words that start alike count as one, which forgives endings and most mended typos. */
const STEM_LENGTH = 5;
/** Chinese and Japanese have no spaces, so there each character is a word. */
const WORD = /[\u3040-\u9fff]|[^\P{L}\u3040-\u9fff]+|\d+/gu;

/** One line of at most `length` characters, ending in "..." where it was cut. */
export function clip(text: string, length: number = MAX_CLUE_LENGTH): string {
  const line = text.replace(/\s+/g, ' ').trim();
  return line.length > length ? `${line.slice(0, length).replace(/[\ud800-\udbff]$/, '')}...` : line;
}

/** Tools differ on the spaces between blocks, and on whether `text-transform` counts. */
export function comparable(text: string): string {
  return text.replace(/\s+/g, '').toLowerCase();
}

export function wordsOf(text: string): string[] {
  const words = text.toLowerCase().match(WORD) ?? [];
  return [...new Set(words.map((word) => (word < 'a' ? word : word.slice(0, STEM_LENGTH))))];
}

/** The share of their items that two lists have in common (Dice's coefficient), from 0 to 1. */
export function overlap(a: string[], b: string[], weigh: (item: string) => number = () => 1): number {
  let shared = 0;
  let total = 0;
  for (const item of a) {
    total += weigh(item);
    if (b.includes(item)) shared += 2 * weigh(item);
  }
  if (!shared) return 0;
  for (const item of b) total += weigh(item);
  return Math.min(1, shared / total);
}
