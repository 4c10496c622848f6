import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import type { App } from './App.ts';
import type { Integration } from './Integration.ts';
import { appGuideRecipe, attributesRecipe, biomeRecipes, refuseLinks } from './margoFolder.ts';
import { planFile } from './planFile.ts';
import { skillRecipes } from './planSkill.ts';
import { planUndo } from './planUndo.ts';
import { SetupRecord } from './record/SetupRecord.ts';
import { rootGuideRecipes } from './rootGuide.ts';
import type { SetupPlan } from './SetupPlan.ts';

/** Brings margo's own files and blocks up to date. The config, the rules and the comments are not among them. */
export async function planUpdate(app: App, { leftovers = [] }: Integration): Promise<SetupPlan> {
  refuseLinks(app);
  const recipes = [
    await appGuideRecipe(app),
    attributesRecipe(app),
    ...biomeRecipes(app),
    ...rootGuideRecipes(app),
  ];
  const skills = await skillRecipes([...new Set([app.root, app.projectRoot, homedir()])]);
  const plan = await Promise.all(
    recipes.map((recipe) => planFile({ ...recipe, edit: recipe.refresh ?? recipe.edit })),
  );
  return [
    ...(await SetupRecord.read(app)).planUpdate(plan),
    ...plan,
    ...(await Promise.all(skills.filter(({ path }) => existsSync(path)).map(planFile))),
    ...(await planUndo(leftovers)),
  ];
}
