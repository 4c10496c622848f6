import { DEFAULT_MARGO_DIR, oneLine, type PolicySwitch } from '@margo/core';
import { CloneSetup, configuredMargoDir, loadConfig } from '@margo/core/setup';
import { type CommandContext, withWorkspace } from '../commandContext.ts';
import { printError, printResult, printWarning } from '../terminal/print.ts';
import { type App, readApp } from './App.ts';
import { carryOut, formatOutcome, hasChanges, type Outcome } from './carryOut.ts';
import { describeSharing, type Sharing } from './describeSharing.ts';
import { describeSwitch } from './describeSwitch.ts';
import { portablePath } from './findFolders.ts';
import { findIntegration } from './findIntegration.ts';
import type { Integration } from './Integration.ts';
import { type ListedApp, listApps } from './listApps.ts';
import { findPackageManager } from './packageManager.ts';
import { planInit } from './planInit.ts';
import { planUndo } from './planUndo.ts';

export interface InitOptions {
  dedicatedBranch?: boolean;
  dryRun?: boolean;
}

async function printApps({ cwd, json }: CommandContext, found: ListedApp[]): Promise<void> {
  const { margo } = await findPackageManager(cwd);
  // margo-dev may be installed in no package yet, and `npx margo` would then fetch another of that name.
  const command = margo.replace(/^(npx|bun x) margo$/, '$1 margo-dev');
  const apps = found.map(({ root, framework }) => ({ path: portablePath(cwd, root) || '.', framework }));
  printResult(json, { apps }, () => [
    'This is the root of a monorepo. margo is set up app by app:',
    '',
    ...apps.map(({ path, framework }) => {
      const folder = /^[\w./@-]+$/.test(path) ? path : `"${oneLine(path)}"`;
      return `  ${command} init --cwd ${folder}${framework ? `   # ${framework}` : ''}`;
    }),
  ]);
  printError('Nothing was changed. Name an app with --cwd, or run this in its folder.');
  process.exitCode = 1;
}

async function findWarnings(
  app: App,
  { warnings = [], leftovers = [], recipes, needsSidecar }: Integration,
): Promise<string[]> {
  const named = process.env.MARGO_DIR;
  const pluginDiffers = named && named !== (configuredMargoDir(app.root) ?? DEFAULT_MARGO_DIR);
  return [
    ...warnings,
    ...(pluginDiffers && recipes.length > 0 && !needsSidecar
      ? [`Only commands read MARGO_DIR. Give the plugin the same folder: { margoDir: '${named}' }.`]
      : []),
    ...((await planUndo(leftovers)).length > 0
      ? [`An earlier margo left files that are no longer needed. Run \`${app.packageManager.margo} update\`.`]
      : []),
  ];
}

function setUpClone(app: App, { dedicatedBranch }: InitOptions): Promise<PolicySwitch | undefined> {
  return withWorkspace(app.root, async (workspace) => {
    await workspace.registerMergeDriver();
    const switches = dedicatedBranch && workspace.config.git.branchPolicy !== 'dedicated';
    const switched = switches ? await workspace.switchPolicy('dedicated') : undefined;
    for (const { message } of (await workspace.list()).problems) printWarning(message);
    return switched;
  });
}

async function readSharing(app: App, cwd: string, asDedicated: boolean): Promise<Sharing> {
  const report = await (await CloneSetup.open(app.root, app.margoDir))?.report({ asDedicated });
  const { git } = loadConfig(app.margoDir).config;
  return {
    margoPath: portablePath(cwd, app.margoDir),
    margo: app.packageManager.margo,
    git: asDedicated ? { ...git, branchPolicy: 'dedicated' } : git,
    state: report?.state,
    destination: report?.destination ?? null,
  };
}

function headline(outcome: Outcome, { framework }: Integration, switched?: PolicySwitch): string {
  if (outcome.manualSteps.length > 0) return 'margo is almost set up: see "To do" below.';
  return switched || hasChanges(outcome)
    ? `margo is set up for ${framework}.`
    : 'margo is already set up; nothing changed.';
}

function nextSteps({ packageManager: { margo } }: App, { needsSidecar }: Integration): string[] {
  return [
    needsSidecar
      ? `Run \`${margo} serve\` beside \`ng serve\`, open the app and press Pin.`
      : 'Start your dev server and press Pin.',
    `\`${margo} install-skill\` adds /margo to Claude Code.`,
  ];
}

export async function runInit(context: CommandContext, options: InitOptions): Promise<void> {
  const { cwd, json } = context;
  const apps = await listApps(cwd);
  if (apps.length > 0) return printApps(context, apps);
  const app = await readApp(cwd);
  const integration = await findIntegration(app);
  const outcome = await carryOut(await planInit(app, integration), cwd, options.dryRun);
  const switched = options.dryRun ? undefined : await setUpClone(app, options);
  for (const warning of await findWarnings(app, integration)) printWarning(warning);
  const sharing = await readSharing(app, cwd, options.dedicatedBranch ?? false);
  const next = nextSteps(app, integration);
  const result = {
    appRoot: app.root,
    framework: integration.framework,
    packageManager: app.packageManager.name,
    ...outcome,
    nextSteps: next,
    destination: sharing.destination,
    sharing: describeSharing(sharing),
  };
  printResult(json, result, () => [
    ...formatOutcome(outcome, headline(outcome, integration, switched)),
    '',
    ...next,
    ...(sharing.state ? ['The set-up files above are yours to commit; margo does not commit them.'] : []),
    ...(switched ? describeSwitch(switched, sharing.margoPath) : []),
    '',
    ...result.sharing.map(oneLine),
  ]);
}
