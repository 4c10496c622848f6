import { join } from 'node:path';
import { lineEndOf, withLineEnd } from '@margo/core';
import { readSkill } from './agentTexts.ts';
import { type FileRecipe, planFile } from './planFile.ts';
import type { SetupPlan } from './SetupPlan.ts';

const CLAUDE_FOLDER = '.claude';
const ALL_FOLDERS = [CLAUDE_FOLDER, '.agents'];

/** The skill is margo's own file, so an older one is replaced. Each root is a project's or the home folder. */
export async function skillRecipes(roots: string[], folders = ALL_FOLDERS): Promise<FileRecipe[]> {
  const skill = await readSkill();
  return roots.flatMap((root) =>
    folders.map((folder) => ({
      path: join(root, folder, 'skills', 'margo', 'SKILL.md'),
      fresh: skill,
      edit: (installed: string): string => withLineEnd(skill, lineEndOf(installed)),
      undo: (): string => '',
    })),
  );
}

export async function planSkill(root: string, forAllAgents = false): Promise<SetupPlan> {
  return Promise.all(
    (await skillRecipes([root], forAllAgents ? ALL_FOLDERS : [CLAUDE_FOLDER])).map(planFile),
  );
}
