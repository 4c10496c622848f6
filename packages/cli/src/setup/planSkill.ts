import { join } from 'node:path';
import { lineEndOf, withLineEnd } from '@margo/core';
import { readSkill } from './agentTexts.ts';
import { type FileRecipe, planFile } from './planFile.ts';
import type { SetupPlan } from './SetupPlan.ts';

/** The skill is margo's own file, so an older one is replaced. `root` is a project's or the home folder. */
export async function skillRecipe(root: string): Promise<FileRecipe> {
  const skill = await readSkill();
  return {
    path: join(root, '.claude', 'skills', 'margo', 'SKILL.md'),
    fresh: skill,
    edit: (installed: string): string => withLineEnd(skill, lineEndOf(installed)),
    undo: (): string => '',
  };
}

export async function planSkill(root: string): Promise<SetupPlan> {
  return [await planFile(await skillRecipe(root))];
}
