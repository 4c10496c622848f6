import { randomBytes } from 'node:crypto';
import { lstatSync, readdirSync, readFileSync } from 'node:fs';
import { type FileHandle, mkdir, open, rename, rm } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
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

async function createFile(path: string): Promise<FileHandle> {
  try {
    return await open(path, 'wx');
  } catch (error) {
    if (!hasCode(error, 'ENOENT')) throw error;
    await mkdir(dirname(path), { recursive: true });
    return open(path, 'wx');
  }
}

/** Windows refuses to rename over a file while an editor, indexer or virus scanner has it open. */
async function renameOver(from: string, to: string): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (tries === RENAME_TRIES || !hasCode(error, 'EPERM', 'EBUSY', 'EACCES')) throw error;
      await sleep(tries * 10);
    }
  }
}

/** A file that is on disk under a temporary name. */
export interface StagedFile {
  commit(): Promise<void>;
  discard(): Promise<void>;
}

/** `scratchFolder` must be on the same volume as `path`. */
export async function stageFile(
  path: string,
  data: string | Buffer,
  scratchFolder = dirname(path),
): Promise<StagedFile> {
  const temporary = join(scratchFolder, `.${basename(path)}.${randomBytes(4).toString('hex')}.tmp`);
  const discard = (): Promise<void> => rm(temporary, { force: true });
  const discardAndThrow = async (error: unknown): Promise<never> => {
    await discard();
    throw error;
  };
  const handle = await createFile(temporary);
  await handle
    .writeFile(data)
    .then(() => handle.sync())
    .finally(() => handle.close())
    .catch(discardAndThrow);
  const commit = (): Promise<void> =>
    renameOver(temporary, path)
      .catch(async (error: unknown) => {
        if (!hasCode(error, 'ENOENT')) throw error;
        await mkdir(dirname(path), { recursive: true });
        await renameOver(temporary, path);
      })
      .catch(discardAndThrow);
  return { commit, discard };
}

/** Readers see the old content or the new, never a part, even if the process is killed. */
export async function writeFileAtomic(path: string, data: string | Buffer): Promise<void> {
  await (await stageFile(path, data)).commit();
}
