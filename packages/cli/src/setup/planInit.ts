import { basename, join } from 'node:path';
import { GITATTRIBUTES } from '@margo/core';
import { readAppGuide } from './agentTexts.ts';
import { angularIntegration } from './angular/angularIntegration.ts';
import { appendLines } from './appendLines.ts';
import { findFolderWith, findProjectRoot, portablePath } from './findFolders.ts';
import { planNextConfig } from './next/planNextConfig.ts';
import { planFile } from './planFile.ts';
import { dependsOn, type Manifest, readManifest } from './readManifest.ts';
import { rootGuideRecipe } from './rootGuide.ts';
import type { ManualStep, SetupPlan } from './SetupPlan.ts';
import { planViteConfig } from './vite/planViteConfig.ts';

const INSTALLED_PACKAGE = join('node_modules', 'margo-dev');

const BIOME_SHIELD = `// Biome's markdown formatter flattens front matter, which would take the pins off the comments.
{ "root": false, "formatter": { "enabled": false }, "linter": { "enabled": false } }
`;

/** Spells out the settings that decide what is pushed, since those are the ones a team will look for. */
function starterConfig(name: string, schemaPath: string): string {
  const config = {
    $schema: schemaPath,
    workspace: { name },
    roster: [],
    git: { autoCommit: true, autoPush: true, branchPolicy: 'current', pullCode: true },
  };
  return `${JSON.stringify(config, null, 2)}\n`;
}

function addMissingAttributes(text: string): string {
  const present = new Set(text.split(/[\r\n]/).map((line) => line.trim().replace(/\s+/g, ' ')));
  const rules = GITATTRIBUTES.split('\n').filter((line) => line !== '' && !line.startsWith('#'));
  return appendLines(
    text,
    rules.filter((rule) => !present.has(rule.replace(/\s+/g, ' '))),
  );
}

function installStep(appRoot: string): ManualStep {
  return {
    kind: 'manual',
    path: join(appRoot, 'package.json'),
    message: 'The app cannot load the plugin until margo-dev is among its devDependencies. Install it.',
    lines: [],
  };
}

export async function planInit(appRoot: string): Promise<SetupPlan> {
  const manifest: Manifest = await readManifest(appRoot);
  const projectRoot = findProjectRoot(appRoot);
  const margoDir = join(appRoot, '.margo');
  const guide = join(margoDir, 'CLAUDE.md');
  const installRoot = findFolderWith(appRoot, INSTALLED_PACKAGE);
  const schema = join(installRoot ?? appRoot, INSTALLED_PACKAGE, 'dist', 'config.schema.json');
  const config = starterConfig(manifest.name ?? basename(appRoot), portablePath(margoDir, schema));
  const angular = await angularIntegration(appRoot, manifest);
  const usesBiome = ['biome.json', 'biome.jsonc'].some((name) => findFolderWith(appRoot, name));
  return [
    await planFile({ path: join(margoDir, 'config.json'), fresh: config }),
    await planFile({ path: guide, fresh: await readAppGuide() }),
    await planFile({
      path: join(margoDir, '.gitattributes'),
      fresh: GITATTRIBUTES,
      edit: addMissingAttributes,
    }),
    ...(usesBiome ? [await planFile({ path: join(margoDir, 'biome.jsonc'), fresh: BIOME_SHIELD })] : []),
    ...(angular
      ? await Promise.all(angular.recipes.map(planFile))
      : [await (dependsOn(manifest, 'next') ? planNextConfig(appRoot) : planViteConfig(appRoot, manifest))]),
    await planFile(rootGuideRecipe(join(projectRoot, 'CLAUDE.md'), portablePath(projectRoot, guide))),
    ...(installRoot || dependsOn(manifest, 'margo-dev') ? [] : [installStep(appRoot)]),
  ];
}
