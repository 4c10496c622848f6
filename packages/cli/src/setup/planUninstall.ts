import { homedir } from 'node:os';
import { DataFolder } from '@margo/core/setup';
import type { App } from './App.ts';
import type { Integration } from './Integration.ts';
import {
  appGuideRecipe,
  attributesRecipe,
  biomeRecipes,
  configRecipe,
  ignoreRecipe,
  refuseLinks,
} from './margoFolder.ts';
import { skillRecipes } from './planSkill.ts';
import { planUndo } from './planUndo.ts';
import { SetupRecord } from './record/SetupRecord.ts';
import { rootGuideRecipes } from './rootGuide.ts';
import type { SetupPlan } from './SetupPlan.ts';

export interface Leaving {
  deletesComments: boolean;
  /** Whether comment files stay in the margo folder. */
  leavesComments: boolean;
  /** Whether comments stay under the policy `dedicated`, which only the config and the ignore rules tell. */
  leavesBranch: boolean;
  isLastApp: boolean;
}

function planDeletion(margoDir: string): SetupPlan {
  const folder = new DataFolder(margoDir);
  return folder.names().flatMap((name): SetupPlan => {
    const before = folder.tryRead(name);
    return before ? [{ kind: 'change', path: folder.pathOf(name), before, after: null }] : [];
  });
}

export async function planUninstall(
  app: App,
  integration: Integration,
  leaving: Leaving,
): Promise<SetupPlan> {
  refuseLinks(app);
  const record = await SetupRecord.read(app);
  // The copy in the home folder serves other projects, even if this one lives there too.
  const skillRoots = [...new Set([app.root, app.projectRoot])].filter(
    (root) => root !== homedir() && (leaving.isLastApp || root !== app.projectRoot),
  );
  const recipes = [
    ...integration.recipes,
    ...(integration.leftovers ?? []),
    ...rootGuideRecipes(app),
    ...(await skillRecipes(skillRoots)),
    await appGuideRecipe(app),
    attributesRecipe(app),
    ...(leaving.leavesComments ? [] : biomeRecipes(app)),
    ...(leaving.leavesBranch ? [] : [configRecipe(app), ignoreRecipe(app)]),
  ];
  return [
    ...(await planUndo(recipes, record)),
    ...(leaving.deletesComments ? planDeletion(app.margoDir) : []),
    ...record.planRemoval(),
  ];
}
