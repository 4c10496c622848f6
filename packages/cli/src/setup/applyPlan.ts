import { chmod, mkdir, realpath, rm, rmdir, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { MargoError, messageOf, writeFileAtomic } from '@margo/core';
import type { FileChange, SetupPlan } from './SetupPlan.ts';

/** Removes the folder if it is empty, and so on upward. */
export async function removeEmptyFolders(folder: string): Promise<void> {
  await rmdir(folder).then(
    () => removeEmptyFolders(dirname(folder)),
    () => {},
  );
}

async function applyChange({ path, before, after }: FileChange): Promise<void> {
  if (!after) {
    await rm(path, { force: true });
    await removeEmptyFolders(dirname(path));
    return;
  }
  if (!before) {
    await mkdir(dirname(path), { recursive: true });
    await writeFileAtomic(path, after);
    return;
  }
  // CLAUDE.md is often a link to AGENTS.md, and a rename over the link would cut it.
  const target = await realpath(path);
  const { mode } = await stat(target);
  await writeFileAtomic(target, after);
  await chmod(target, mode);
}

export async function applyPlan(plan: SetupPlan): Promise<void> {
  for (const step of plan) {
    if (step.kind !== 'change') continue;
    try {
      await applyChange(step);
    } catch (error) {
      throw new MargoError(
        'unavailable',
        `Cannot write ${step.path} (${messageOf(error)}). Make it writable, then run the command again.`,
      );
    }
  }
}
