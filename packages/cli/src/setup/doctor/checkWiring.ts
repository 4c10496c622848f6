import { existsSync } from 'node:fs';
import type { App } from '../App.ts';
import { findFolderWith, portablePath } from '../findFolders.ts';
import { findIntegration, sidecarCommand } from '../findIntegration.ts';
import type { Integration } from '../Integration.ts';
import { INSTALLED_PACKAGE } from '../margoFolder.ts';
import { planFile } from '../planFile.ts';
import { hasMargoDev } from '../planInit.ts';
import { planUndo } from '../planUndo.ts';
import { type Finding, fail, ok, warn } from './Check.ts';

function checkPackage(app: App): Finding[] {
  const { install, name } = app.packageManager;
  if (!hasMargoDev(app)) return [fail('margo-dev is not a dependency of the app.', `Run \`${install}\`.`)];
  const isInstalled = [INSTALLED_PACKAGE, '.pnp.cjs'].some((path) => findFolderWith(app.root, path));
  return isInstalled
    ? []
    : [warn('margo-dev is a dependency, but is not installed.', `Run \`${name} install\`.`)];
}

async function checkFiles(app: App, integration: Integration): Promise<Finding[]> {
  const { framework, recipes, needsSidecar } = integration;
  const { margo } = app.packageManager;
  if (recipes.length === 0) {
    return [ok(`No plugin fits this app; \`${sidecarCommand(app, integration)}\` needs none.`)];
  }
  const failures = (await Promise.all(recipes.map(planFile))).flatMap((step): Finding[] => {
    if (step.kind === 'keep') return [];
    const message = `${portablePath(app.root, step.path)} does not load margo.`;
    if (step.kind === 'change') return [fail(message, `Run \`${margo} init\`.`)];
    return [fail(message, [step.message, ...step.lines.filter(Boolean)].join('\n'))];
  });
  if (failures.length > 0) return failures;
  return [ok(`${framework} loads margo${needsSidecar ? `, while \`${margo} serve\` runs` : ''}.`)];
}

export async function checkWiring(app: App): Promise<Finding[]> {
  const { margo } = app.packageManager;
  const integration = await findIntegration(app);
  const leftovers = (await planUndo(integration.leftovers ?? [])).map((step) =>
    fail(
      `${portablePath(app.root, step.path)} still has what margo-dev 0.0.20 added.`,
      step.kind === 'manual' ? step.message : `Run \`${margo} update\`.`,
    ),
  );
  return [
    ...(existsSync(app.margoDir)
      ? []
      : [fail(`There is no ${portablePath(app.root, app.margoDir)}/ here.`, `Run \`${margo} init\`.`)]),
    ...(await checkFiles(app, integration)),
    ...checkPackage(app),
    ...leftovers,
    ...(process.env.MARGO_DISABLED === '1' ? [warn('MARGO_DISABLED=1 turns margo off.', 'Unset it.')] : []),
  ];
}
