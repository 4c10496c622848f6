import { inMegabytes, MAX_FILE_BYTES } from '../limits.ts';
import { MargoError } from '../MargoError.ts';

let standIn: Buffer | undefined;

/** Stands for content that was too large to read. Being too large itself, it is never parsed, merged or stored. */
export function oversizedContent(): Buffer {
  standIn ??= Buffer.alloc(MAX_FILE_BYTES + 1);
  return standIn;
}

export function isOversized(content: Buffer | null | undefined): boolean {
  return (content?.length ?? 0) > MAX_FILE_BYTES;
}

export function refuseOversized(name: string, content: Buffer): void {
  if (isOversized(content))
    throw new MargoError(
      'too-large',
      `${name} would be larger than ${inMegabytes(MAX_FILE_BYTES)}. Shorten it first.`,
    );
}
