import { join } from 'node:path';
import type { App } from './App.ts';
import { findFolderWith } from './findFolders.ts';
import { sidecarCommand } from './findIntegration.ts';
import type { Integration } from './Integration.ts';
import {
  appGuideRecipe,
  attributesRecipe,
  biomeRecipes,
  configRecipe,
  INSTALLED_PACKAGE,
  refuseLinks,
} from './margoFolder.ts';
import { planFile } from './planFile.ts';
import { dependsOn } from './readManifest.ts';
import { SetupRecord } from './record/SetupRecord.ts';
import { rootGuideRecipes } from './rootGuide.ts';
import type { SetupPlan } from './SetupPlan.ts';

export function hasMargoDev({ root, manifest }: App): boolean {
  return dependsOn(manifest, 'margo-dev') || findFolderWith(root, INSTALLED_PACKAGE) !== null;
}

function installSteps(app: App): SetupPlan {
  if (hasMargoDev(app)) return [];
  const message = 'The app needs margo-dev among its devDependencies before you start it. Run:';
  return [
    { kind: 'manual', path: join(app.root, 'package.json'), message, lines: [app.packageManager.install] },
  ];
}

function sidecarSteps(app: App, integration: Integration): SetupPlan {
  if (integration.recipes.length > 0) return [];
  const message = `margo has no plugin for ${integration.framework ?? "this app's dev server"}, and needs no edit to it. Start the app, run this with its address, and open http://127.0.0.1:3001:`;
  return [{ kind: 'manual', path: app.root, message, lines: [sidecarCommand(app, integration)] }];
}

export async function planInit(app: App, integration: Integration): Promise<SetupPlan> {
  refuseLinks(app);
  const recipes = [
    configRecipe(app),
    await appGuideRecipe(app),
    attributesRecipe(app),
    ...biomeRecipes(app),
    ...integration.recipes,
    ...rootGuideRecipes(app),
  ];
  const plan = await Promise.all(recipes.map(planFile));
  // The record first, so that a run that fails halfway can be undone too.
  const record = (await SetupRecord.read(app)).planUpdate(plan);
  return [...record, ...plan, ...installSteps(app), ...sidecarSteps(app, integration)];
}
