import type { Preview, PreviewOptions } from '../preview/makePreview.ts';
import { type AdapterOptions, isTurnedOff } from './options.ts';

export { BOOTSTRAP_FILE as PREVIEW_ENTRY } from '../http/bootstrap.ts';
export type { Preview, PreviewOptions };

export function isPreviewWanted(options: AdapterOptions): boolean {
  return process.env.MARGO_ENABLED === '1' && !isTurnedOff(options);
}

/** The files of a read-only overlay, which work from any folder of a static site. */
export async function loadPreview(options: PreviewOptions): Promise<Preview> {
  return (await import('../preview/makePreview.ts')).makePreview(options);
}
