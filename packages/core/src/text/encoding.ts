import { isUtf8 } from 'node:buffer';

export interface TextFormat {
  encoding: 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';
  bom: boolean;
}

export interface DecodedText extends TextFormat {
  /** Without the byte-order mark. */
  text: string;
}

export const BOM = '\uFEFF';

// Bytes 0x80 to 0x9F. Node 20's TextDecoder reads windows-1252 as Latin-1, which lacks them.
const WINDOWS_1252_HIGH = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

const UTF8_SEQUENCE = /[\xC2-\xF4][\x80-\xBF]/;

function fromWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9F]/g, (byte) => WINDOWS_1252_HIGH.charAt(byte.charCodeAt(0) - 0x80));
}

/** Line by line, because a legacy tool may have appended to a file that began as UTF-8. */
function decodeLegacy(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[^\n]+/g, (line) => {
    if (!UTF8_SEQUENCE.test(line)) return fromWindows1252(line);
    const utf8 = Buffer.from(line, 'latin1').toString();
    const faults = utf8.split('\uFFFD').length - 1;
    const sound = (utf8.match(/\P{ASCII}/gu)?.length ?? 0) - faults;
    return faults === 0 || sound > faults ? utf8 : fromWindows1252(line);
  });
}

function detectEncoding(bytes: Buffer): TextFormat['encoding'] {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

function decodeAs(bytes: Buffer, encoding: TextFormat['encoding']): string {
  if (encoding === 'utf-8') return bytes.toString();
  if (encoding === 'windows-1252') return decodeLegacy(bytes);
  const pairs = Buffer.from(bytes.subarray(0, bytes.length - (bytes.length % 2)));
  return (encoding === 'utf-16be' ? pairs.swap16() : pairs).toString('utf16le');
}

/** Reads a text file in whichever encoding an editor saved it. */
export function decodeText(bytes: Buffer): DecodedText {
  const encoding = detectEncoding(bytes);
  const text = decodeAs(bytes, encoding);
  const bom = text.startsWith(BOM);
  return { text: bom ? text.slice(1) : text, encoding, bom };
}

function toWindows1252(text: string): Buffer {
  const latin1 = text.replace(/[\u0100-\uFFFF]/g, (character) => {
    const index = WINDOWS_1252_HIGH.indexOf(character);
    return index < 0 ? '?' : String.fromCharCode(0x80 + index);
  });
  return Buffer.from(latin1, 'latin1');
}

/** Text that Windows-1252 cannot hold is written as UTF-8 instead. */
export function encodeText(text: string, { encoding, bom }: TextFormat): Buffer {
  const marked = bom ? BOM + text : text;
  if (encoding === 'utf-16le') return Buffer.from(marked, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(marked, 'utf16le').swap16();
  if (encoding === 'windows-1252') {
    const bytes = toWindows1252(text);
    if (decodeLegacy(bytes) === text) return bytes;
  }
  return Buffer.from(marked);
}
