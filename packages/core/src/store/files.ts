import { randomBytes } from 'node:crypto';
import {
  closeSync,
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
import { hasCode, MargoError } from '../MargoError.ts';

const RENAME_TRIES = 10;

/** A symbolic link is refused: it may have come through git, and can point anywhere. */
export function readFileIfPresent(path: string): Buffer | null {
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (!stats) return null;
    if (!stats.isFile()) {
      throw new MargoError(
        'conflict',
        `${basename(path)} is a link or a folder; put a plain file in its place`,
      );
    }
    return readFileSync(path);
  } catch (error) {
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
  await writeDurably(temporary, data).catch(discardAndThrow);
  return { commit: () => renameOver(temporary, path).catch(discardAndThrow), discard };
}

/** Readers see the old content or the new, never a part, even if the process is killed. */
export async function writeFileAtomic(path: string, data: string | Buffer): Promise<void> {
  await (await stageFile(path, data)).commit();
}
