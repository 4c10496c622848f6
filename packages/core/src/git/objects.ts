import { MAX_FILE_BYTES } from '../limits.ts';
import { oversizedContent } from '../store/dataSize.ts';
import type { Repository } from './Repository.ts';

const ANY_BLOB = /^\d+ blob (\w+)\t(.*)$/s;
const PLAIN_FILE = /^100\d+ blob (\w+)\t(.*)$/s;

/** The object that each revision names, or null, in one call. */
export async function resolveAll(repo: Repository, revisions: string[]): Promise<(string | null)[]> {
  const output = await repo.text(['cat-file', '--batch-check=%(objectname)'], {
    input: `${revisions.join('\n')}\n`,
  });
  return output.split('\n').map((line) => (/^[0-9a-f]+$/.test(line) ? line : null));
}

function linesOf(blobs: (string | null)[]): string {
  return blobs.map((blob) => (blob === null ? '' : `${blob}\n`)).join('');
}

function splitBatch(output: Buffer, blobs: (string | null)[]): (Buffer | null)[] {
  let offset = 0;
  return blobs.map((blob) => {
    if (blob === null) return null;
    const start = output.indexOf('\n', offset) + 1;
    const [, type, size] = /^[0-9a-f]+ (\w+) (\d+)\n$/.exec(output.toString('utf8', offset, start)) ?? [];
    offset = size === undefined ? start : start + Number(size) + 1;
    return type === 'blob' ? output.subarray(start, offset - 1) : null;
  });
}

/** The content of each blob (an id or `<commit>:<path>`), or null. One that is too large gives `oversizedContent`. */
export async function readBlobs(repo: Repository, blobs: (string | null)[]): Promise<(Buffer | null)[]> {
  const input = linesOf(blobs);
  if (input === '') return blobs.map(() => null);
  // Mostly all of them together are within the limit for one, and no call need ask for their sizes.
  const all = await repo.run(['cat-file', '--batch'], { input, maxBytes: MAX_FILE_BYTES });
  if (all.code === 0) return splitBatch(all.stdout, blobs);
  const sizes = (await repo.text(['cat-file', '--batch-check=%(objectsize)'], { input })).split('\n');
  const wanted = blobs.filter((blob) => blob !== null);
  const large = new Set<string | null>(
    wanted.filter((_blob, index) => Number(sizes[index]) > MAX_FILE_BYTES),
  );
  const small = blobs.map((blob) => (large.has(blob) ? null : blob));
  const contents = splitBatch(await repo.bytes(['cat-file', '--batch'], { input: linesOf(small) }), small);
  return blobs.map((blob, index) => (large.has(blob) ? oversizedContent() : (contents[index] ?? null)));
}

/** Git unpacks and searches the whole folder for each path that it is asked for. Past this many, one listing is quicker. */
const MAX_PATH_LOOKUPS = 30;

/** Files of the margo folder as a commit has them, by name. */
export async function readNames(
  repo: Repository,
  commit: string | null,
  names: string[],
): Promise<Map<string, Buffer>> {
  const listed = names.length > MAX_PATH_LOOKUPS ? await listBlobs(repo, commit, ANY_BLOB) : undefined;
  const blobs = await readBlobs(
    repo,
    names.map((name) => (listed ? (listed.get(name) ?? null) : commit && `${commit}:${repo.pathOf(name)}`)),
  );
  return new Map(names.flatMap((name, index) => (blobs[index] ? [[name, blobs[index]]] : [])));
}

async function listBlobs(
  repo: Repository,
  commit: string | null,
  pattern: RegExp,
): Promise<Map<string, string>> {
  const output = commit ? await repo.text(['ls-tree', '-r', '-z', commit, '--', repo.prefix]) : '';
  const blobs = new Map<string, string>();
  for (const record of output.split('\0')) {
    const [, blob, path = ''] = pattern.exec(record) ?? [];
    const name = repo.nameOf(path);
    if (blob && name) blobs.set(name, blob);
  }
  return blobs;
}

/** The blob of each plain file in a commit's margo folder, by name. */
export function listNames(repo: Repository, commit: string | null): Promise<Map<string, string>> {
  return listBlobs(repo, commit, PLAIN_FILE);
}

/** The names in the margo folder that the index has. */
export async function trackedNames(repo: Repository): Promise<Set<string>> {
  const output = await repo.text(['ls-files', '-z', '--', repo.prefix]);
  return new Set(output.split('\0').flatMap((path) => repo.nameOf(path) ?? []));
}
