import { randomBytes } from 'node:crypto';
import {
  accessSync,
  closeSync,
  constants,
  fsync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { inMegabytes } from '../limits.ts';
import { hasCode, MargoError, messageOf } from '../MargoError.ts';

const RENAME_TRIES = 10;

/** A symbolic link is refused: it may have come through git, and can point anywhere. */
export function readFileIfPresent(path: string, maxBytes = Number.POSITIVE_INFINITY): Buffer | null {
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats) return null;
    if (!stats.isFile()) {
      throw new MargoError(
        'conflict',
        `${basename(path)} is a link or a folder; put a plain file in its place`,
      );
    }
    if (stats.size > maxBytes)
      throw new MargoError(
        'conflict',
        `${basename(path)} is larger than ${inMegabytes(maxBytes)}; shorten it`,
      );
    return readFileSync(path);
  } catch (error) {
    if (hasCode(error, 'EACCES'))
      throw new MargoError('conflict', `${basename(path)} may not be read; change its permissions`);
    if (hasCode(error, 'ENOENT', 'ENOTDIR')) return null;
    throw error;
  }
}

export function listFolder(path: string): string[] {
  try {
    return readdirSync(path);
  } catch (error) {
    if (hasCode(error, 'ENOENT', 'ENOTDIR')) return [];
    throw error;
  }
}

/** Throws the error again, in plain words if the disk is full or a folder is read-only. */
export function explainDiskFault(error: unknown): never {
  const cure = hasCode(error, 'ENOSPC', 'EDQUOT', 'EFBIG')
    ? 'the disk is full. Free some space'
    : hasCode(error, 'EACCES', 'EPERM', 'EROFS') && 'the folder is read-only. Make it writable';
  if (!cure) throw error;
  throw new MargoError('unavailable', `Nothing was saved: ${cure} and try again. (${messageOf(error)})`);
}

function inFolder<T>(path: string, create: () => T): T {
  try {
    return create();
  } catch (error) {
    if (!hasCode(error, 'ENOENT')) throw error;
    mkdirSync(dirname(path), { recursive: true });
    return create();
  }
}

/** Only the flush is slow enough to be worth a trip to another thread. */
async function writeDurably(path: string, data: string | Buffer): Promise<void> {
  const descriptor = inFolder(path, () => openSync(path, 'wx'));
  try {
    writeFileSync(descriptor, data);
    await promisify(fsync)(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** Windows refuses to rename over a file while an editor, indexer or virus scanner has it open. */
async function renameOver(from: string, to: string): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return inFolder(to, () => renameSync(from, to));
    } catch (error) {
      if (tries === RENAME_TRIES || !hasCode(error, 'EPERM', 'EBUSY', 'EACCES')) throw error;
      await sleep(tries * 10);
    }
  }
}

/** A file that is on disk under a temporary name. */
export interface StagedFile {
  commit(): Promise<void>;
  discard(): void;
}

/** `scratchFolder` must be on the same volume as `path`. */
export async function stageFile(
  path: string,
  data: string | Buffer,
  scratchFolder = dirname(path),
): Promise<StagedFile> {
  const temporary = join(scratchFolder, `.${basename(path)}.${randomBytes(4).toString('hex')}.tmp`);
  const discard = (): void => rmSync(temporary, { force: true });
  const discardAndThrow = (error: unknown): never => {
    discard();
    throw error;
  };
  // What can be foreseen fails now, before a file that was staged along with this one is committed.
  inFolder(path, () => accessSync(dirname(path), constants.W_OK));
  await writeDurably(temporary, data).catch(discardAndThrow);
  return { commit: () => renameOver(temporary, path).catch(discardAndThrow), discard };
}

/** Readers see the old content or the new, never a part, even if the process is killed. */
export async function writeFileAtomic(path: string, data: string | Buffer): Promise<void> {
  await (await stageFile(path, data)).commit();
}
