import { lstatSync } from 'node:fs';
import { decodeText, withLineEnd } from '@margo/core';
import { editBytes, type FileRecipe, readIfPresent } from './planFile.ts';
import { revertHunks } from './record/hunks.ts';
import type { RecordEntry, SetupRecord } from './record/SetupRecord.ts';
import type { SetupPlan } from './SetupPlan.ts';
import { Unsure } from './Unsure.ts';

/** Order is left out, since people add lines above and below margo's, and so are line ends, which git converts. */
function sortedLines(text: string): string {
  return text.split(/\r?\n/).sort().join('\n');
}

/** The text from before `init`: one that is free of margo, and from which `init` would make these lines again. */
function provenOriginal(
  text: string,
  { edit, undo }: FileRecipe,
  deleted: Set<string>,
  entry?: RecordEntry,
): string | null {
  const original = Array.isArray(entry) ? revertHunks(text, entry) : null;
  try {
    if (original === null || undo?.(original, deleted) !== original) return null;
    return edit && sortedLines(edit(original)) === sortedLines(text) ? original : null;
  } catch (error) {
    if (error instanceof Unsure) return null;
    throw error;
  }
}

/** Null deletes the file. */
function undoBytes(
  before: Buffer,
  recipe: FileRecipe,
  deleted: Set<string>,
  entry?: RecordEntry,
): Buffer | null {
  const { path, fresh, undo, isEmpty = (rest: string): boolean => rest.trim() === '' } = recipe;
  const { text } = decodeText(before);
  const stripped = undo?.(text, deleted) ?? text;
  if (stripped === text) return before;
  const original = provenOriginal(text, recipe, deleted, entry);
  const isAllMargo = original === null && (isEmpty(stripped) || withLineEnd(text, '\n') === fresh);
  if (isAllMargo && !lstatSync(path).isSymbolicLink()) return null;
  return editBytes(before, () => original ?? stripped);
}

/** Takes margo out of each file, in order. Files that hold nothing of margo's are not in the plan. */
export async function planUndo(recipes: FileRecipe[], record?: SetupRecord): Promise<SetupPlan> {
  const plan: SetupPlan = [];
  const deleted = new Set<string>();
  for (const recipe of recipes) {
    const { path } = recipe;
    const before = await readIfPresent(path);
    if (!before) continue;
    try {
      const after = undoBytes(before, recipe, deleted, record?.entryOf(path));
      if (!after) deleted.add(path);
      if (!after?.equals(before)) plan.push({ kind: 'change', path, before, after });
    } catch (error) {
      if (!(error instanceof Unsure)) throw error;
      const message = `Left as it is, because ${error.message}. Take margo's lines out yourself.`;
      plan.push({ kind: 'manual', path, message, lines: [] });
    }
  }
  return plan;
}
