import { readFile } from 'node:fs/promises';
import { decodeText, encodeText, hasCode, MargoError, messageOf } from '@margo/core';
import type { SetupStep } from './SetupPlan.ts';
import { Unsure } from './Unsure.ts';

export interface FileRecipe {
  path: string;
  /** The text for a file that does not exist. Without it, the user is asked to add the lines. */
  fresh?: string;
  /** Without it, an existing file is kept as it is. It may throw `Unsure`. */
  edit?: (text: string) => string;
  /** What `update` does in place of `edit`. */
  refresh?: (text: string) => string;
  /** What the user should add when the edit is unsure; `fresh` by default. */
  linesToAdd?: string[];
  /** Takes margo's parts out, given the files that are being deleted. It may throw `Unsure`. */
  undo?: (text: string, deleted: Set<string>) => string;
  /** Whether what `undo` left is not worth a file. By default, if it is blank. */
  isEmpty?: (text: string) => boolean;
}

export async function readIfPresent(path: string): Promise<Buffer | null> {
  try {
    return await readFile(path);
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return null;
    throw new MargoError(
      'unavailable',
      `Cannot read ${path} (${messageOf(error)}). Make it a readable file, then run the command again.`,
    );
  }
}

/** Edits the text and keeps the encoding and the byte-order mark. */
export function editBytes(before: Buffer, edit: (text: string) => string): Buffer {
  const { text, ...format } = decodeText(before);
  const edited = edit(text);
  if (edited === text) return before;
  const after = encodeText(edited, format);
  if (!encodeText(text, format).equals(before) || decodeText(after).text !== edited) {
    throw new Unsure('its text encoding would not survive the edit');
  }
  return after;
}

export async function planFile({ path, fresh, edit, linesToAdd }: FileRecipe): Promise<SetupStep> {
  const before = await readIfPresent(path);
  const lines = linesToAdd ?? fresh?.trimEnd().split('\n') ?? [];
  if (!before && fresh !== undefined) return { kind: 'change', path, before, after: Buffer.from(fresh) };
  if (!before) return { kind: 'manual', path, message: 'There is no such file. Add this yourself:', lines };
  try {
    const after = edit ? editBytes(before, edit) : before;
    return after.equals(before) ? { kind: 'keep', path } : { kind: 'change', path, before, after };
  } catch (error) {
    if (!(error instanceof Unsure)) throw error;
    const message = `Left as it is, because ${error.message}. Add this yourself:`;
    return { kind: 'manual', path, message, lines };
  }
}
