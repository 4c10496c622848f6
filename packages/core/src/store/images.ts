import { MAX_IMAGE_BYTES } from '../limits.ts';
import { MargoError } from '../MargoError.ts';
import { shortHash } from '../text/hash.ts';

export interface ImageFormat {
  extension: string;
  mediaType: string;
}

const FORMATS: (ImageFormat & { start: RegExp })[] = [
  { extension: 'png', mediaType: 'image/png', start: /^89504e470d0a1a0a.{8}49484452/ },
  { extension: 'jpg', mediaType: 'image/jpeg', start: /^ffd8ff/ },
  { extension: 'webp', mediaType: 'image/webp', start: /^52494646.{8}57454250565038/ },
];

/** By content, never by name or by what a client says. */
export function imageFormatOf(content: Buffer): ImageFormat | undefined {
  const start = content.toString('hex', 0, 16);
  return FORMATS.find((format) => format.start.test(start));
}

/** The name that an image is stored under. Throws for anything that is not one that margo takes. */
export function imageFileName(content: Buffer): string {
  const format = imageFormatOf(content);
  if (!format) throw new MargoError('wrong-type', 'That is not a PNG, JPEG or WebP image. Use one of those.');
  if (content.length > MAX_IMAGE_BYTES)
    throw new MargoError('too-large', 'The image is over 1 MB. Scale it down.');
  return `${shortHash(content, 24)}.${format.extension}`;
}
