// What the dev server writes into the app's code, and the overlay reads from the page.

/** On a host element: the stamp of the place where it is written. */
export const SOURCE_ATTRIBUTE = 'data-margo-source';

/**
 * `Symbol.for` this names a global WeakMap from a React element's props to the stamp of the place where the
 * component is used, and the time of that render. The props themselves stay as they are.
 */
export const REACT_USES_KEY = 'margo.uses';

/** Carries that stamp in Vue, which keeps this name from props, `$attrs` and the DOM, and ignores it without a `ref`. */
export const VUE_USE_PROP = 'ref_key';

/** A meta element with the file URLs of the dev server's working folder and of the app's, for Svelte's paths. */
export const FOLDERS_META = 'margo-folders';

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
