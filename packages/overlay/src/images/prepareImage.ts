import { MAX_IMAGE_BYTES } from '@margo/core/shared';

/** Twice a full HD screen: text in a screenshot stays sharp, and a tall one keeps its width. */
const MAX_PIXELS = 4_000_000;
const JPEG_QUALITY = 0.85;
const SHRINK_STEP = 0.75;

async function formatOf(file: Blob): Promise<'png' | 'jpeg' | 'webp' | undefined> {
  const start = String.fromCharCode(...new Uint8Array(await file.slice(0, 12).arrayBuffer()));
  if (start.startsWith('\x89PNG')) return 'png';
  if (start.startsWith('\xff\xd8\xff')) return 'jpeg';
  return /^RIFF.{4}WEBP/s.test(start) ? 'webp' : undefined;
}

function encode(bitmap: ImageBitmap, scale: number, format: 'png' | 'jpeg'): Promise<Blob> {
  const canvas = new OffscreenCanvas(Math.ceil(bitmap.width * scale), Math.ceil(bitmap.height * scale));
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.imageSmoothingQuality = 'high';
  if (format === 'jpeg') {
    // What is transparent would turn black.
    context.fillStyle = '#fff';
    context.fillRect(0, 0, canvas.width, canvas.height);
  }
  context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: `image/${format}`, quality: JPEG_QUALITY });
}

/** The image as it will be stored. Rejects unless the content is a PNG, JPEG or WebP that can be decoded. */
export async function prepareImage(file: Blob): Promise<Blob> {
  const format = await formatOf(file);
  if (!format) throw new Error('Not a PNG, JPEG or WebP image');
  const bitmap = await createImageBitmap(file);
  let scale = Math.min(1, Math.sqrt(MAX_PIXELS / (bitmap.width * bitmap.height)));
  let image: Blob | undefined;
  // A JPEG is always drawn anew, which drops the place where a photo was taken.
  if (format !== 'jpeg') {
    // Copied, as a dropped file may be moved before the comment is sent.
    image = scale < 1 ? await encode(bitmap, scale, 'png') : new Blob([await file.arrayBuffer()]);
  }
  for (; !image || image.size > MAX_IMAGE_BYTES; scale *= SHRINK_STEP) {
    image = await encode(bitmap, scale, 'jpeg');
  }
  bitmap.close();
  return image;
}
