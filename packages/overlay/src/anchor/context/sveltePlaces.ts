import { FOLDERS_META, type SourcePlace } from '@margo/core/shared';

interface Location {
  /** Relative to the dev server's working folder if it is inside that, else absolute. */
  file: string;
  line: number;
  /** From 0. */
  column: number;
  /** Only in Svelte 4, which counts lines from 0 too. */
  char?: number;
}

/** A block or a component that was being rendered when the element was made. */
interface Frame extends Location {
  type: string;
  parent?: Frame | null;
}

type SvelteElement = Element & { __svelte_meta?: { loc?: Location; parent?: Frame | null } };

const ABSOLUTE_PATH = /^(\/|[a-z]:)/i;
const NOT_THE_APPS = /(^|\/)(node_modules|\.svelte-kit)\//;

/** Gives nothing rather than a path that holds the name of someone's home folder. */
function relativeToApp(file: string, page: Document): string | undefined {
  const [cwd, app] =
    page.querySelector<HTMLMetaElement>(`meta[name=${FOLDERS_META}]`)?.content.split(' ') ?? [];
  if (!cwd || !app) return ABSOLUTE_PATH.test(file) ? undefined : file;
  const partsOf = (path: string): string[] => path.split('/').filter(Boolean);
  const folderOf = (url: string): string[] => partsOf(new URL(url).pathname).map(decodeURIComponent);
  const from = folderOf(app);
  const to = [...(ABSOLUTE_PATH.test(file) ? [] : folderOf(cwd)), ...partsOf(file)];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return shared > 0 ? '../'.repeat(from.length - shared) + to.slice(shared).join('/') : undefined;
}

function toPlace({ file: written, line, column, char }: Location, page: Document): SourcePlace[] {
  const file = relativeToApp(written.replaceAll('\\', '/'), page);
  if (!file || NOT_THE_APPS.test(file)) return [];
  const component = file.replace(/^.*\/|\.\w+$/g, '');
  return [{ file, line: char === undefined ? line : line + 1, column: column + 1, component }];
}

/** From Svelte's own metadata: where the element is written, where its component is used, and so on. */
export function sveltePlaces({ __svelte_meta: meta, ownerDocument }: SvelteElement): SourcePlace[] {
  if (!meta?.loc?.file) return [];
  const locations = [meta.loc];
  let innerFile = meta.loc.file;
  for (let frame = meta.parent; frame?.file; frame = frame.parent) {
    // A component that only renders a snippet of its user's is around the element, but did not write it.
    if (frame.type === 'component' && innerFile === locations.at(-1)?.file) locations.push(frame);
    innerFile = frame.file;
  }
  return locations.flatMap((location) => toPlace(location, ownerDocument));
}
