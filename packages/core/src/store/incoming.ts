import { mergeData } from './mergeData.ts';

/** What the upstream has done to one file since this clone's history parted from it. */
export interface Incoming {
  /** If the upstream deleted the file, this is its last content. */
  base: Buffer | null;
  theirs: Buffer | null;
}

/** Whether `content` holds everything that `other` does. */
export function holds(name: string, content: Buffer, other: Buffer): boolean {
  return mergeData(name, null, content, other) === content;
}

/**
 * This clone's file together with the upstream's: null if it is deleted, `theirs` itself if this clone adds
 * nothing, and 'unreadable' if both changed it and one cannot be parsed.
 */
export function combine(
  name: string,
  local: Buffer | null,
  { base, theirs }: Incoming,
): Buffer | null | 'unreadable' {
  if (!local) return theirs;
  if (!theirs) return base && holds(name, base, local) ? null : local;
  return mergeData(name, base, theirs, local) ?? 'unreadable';
}
