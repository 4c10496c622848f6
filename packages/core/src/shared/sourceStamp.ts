/** The dev server writes these attributes into the app's templates, and the overlay reads them. */
export const SOURCE_ATTRIBUTE = 'data-margo-source';

/** A place in the app's code. Lines and columns count from 1, as in an editor. */
export type SourcePlace = {
  /** Relative to the app's folder, with forward slashes. */
  file: string;
  line: number;
  column: number;
  /** The component whose code this is. */
  component?: string;
};

/** Escaped so that it can stand in any quoted attribute or string, whatever the file is called. */
export function formatStamp({ file, line, column, component }: SourcePlace): string {
  const place = [file, line, column, ...(component ? [component] : [])];
  return place.map((part) => String(part).replace(/[\p{Cc}"%&:<>\\`{}]/gu, encodeURIComponent)).join(':');
}

export function parseStamp(stamp: string | null | undefined): SourcePlace | undefined {
  const [, file, line, column, component] = /^([^:]+):(\d+):(\d+)(?::([^:]+))?$/.exec(stamp ?? '') ?? [];
  if (!file) return undefined;
  const decode = (text: string): string => text.replace(/%[0-7][\dA-F]/g, decodeURIComponent);
  return {
    file: decode(file),
    line: Number(line),
    column: Number(column),
    ...(component && { component: decode(component) }),
  };
}
