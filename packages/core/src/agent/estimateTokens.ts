/** Tokenizers give common words one token, and cut ids, dates and signs into short pieces. */
const PIECE = /[A-Z]?[a-z]{1,6}|\d{1,3}|[^\s]|\n/gu;
const CHARACTERS_A_TOKEN = 4;

/** Meant to be on the high side for any model: the pieces, or a quarter of the characters if that is more. */
export function estimateTokens(text: string): number {
  const pieces = text.match(PIECE) ?? [];
  // Beyond the basic plane, as for emoji, one character takes several tokens.
  const count = pieces.reduce((sum, piece) => sum + ((piece.codePointAt(0) ?? 0) > 0xffff ? 3 : 1), 0);
  return Math.max(count, Math.ceil(text.length / CHARACTERS_A_TOKEN));
}
