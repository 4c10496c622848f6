import { decodeText } from '@margo/core';

/** The option's own value, or standard input for `-`. */
export async function readTextOption(value: string): Promise<string> {
  if (value !== '-') return value;
  if (process.stdin.isTTY) {
    const endKey = process.platform === 'win32' ? 'Ctrl+Z and Enter' : 'Ctrl+D';
    process.stderr.write(`Type the text, then press ${endKey} on a new line.\n`);
  }
  const { text } = decodeText(Buffer.concat(await process.stdin.toArray()));
  return text.replace(/\r\n?/g, '\n').trimEnd();
}
