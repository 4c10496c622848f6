import { join } from 'node:path';
import { lineEndOf, withLineEnd } from '@margo/core';
import { readSkill } from './agentTexts.ts';
import { planFile } from './planFile.ts';
import type { SetupPlan } from './SetupPlan.ts';

/** The skill is margo's own file, so an older one is replaced. `root` is a project's or the home folder. */
export async function planSkill(root: string): Promise<SetupPlan> {
  const skill = await readSkill();
  return [
    await planFile({
      path: join(root, '.claude', 'skills', 'margo', 'SKILL.md'),
      fresh: skill,
      edit: (installed: string): string => withLineEnd(skill, lineEndOf(installed)),
    }),
  ];
}
