import { type DecodedText, decodeText } from '../text/encoding.ts';
import { lineAt, withoutLoneReturns } from '../text/lines.ts';
import { FormatError } from './FormatError.ts';

/** No Western word has this many accented letters in a row; Cyrillic or Chinese read as Windows-1252 does. */
const FOREIGN_CODE_PAGE = /[\xA1-\xFF]{4}/;

/** The text of a file in the margo folder. Throws a `FormatError` rather than guess at a code page. */
export function decodeFile(bytes: Buffer): DecodedText {
  const decoded = decodeText(bytes);
  const text = withoutLoneReturns(decoded.text);
  const foreign = decoded.encoding === 'windows-1252' && FOREIGN_CODE_PAGE.exec(text);
  if (!foreign) return { ...decoded, text };
  throw new FormatError(lineAt(text, foreign.index), 'the text encoding is unclear; save the file as UTF-8');
}
