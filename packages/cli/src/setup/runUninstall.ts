import { existsSync, readdirSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { INCOMING_FOLDER, LOCAL_FOLDER, MargoError, oneLine, WORKTREES_FOLDER } from '@margo/core';
import { type CloneReport, CloneSetup, DATA_ROOTS, DataFolder, loadConfig } from '@margo/core/setup';
import type { CommandContext } from '../commandContext.ts';
import { printResult } from '../terminal/print.ts';
import { type App, readApp } from './App.ts';
import { removeEmptyFolders } from './applyPlan.ts';
import { carryOut, formatOutcome, hasChanges, type Outcome } from './carryOut.ts';
import { portablePath } from './findFolders.ts';
import { findIntegration } from './findIntegration.ts';
import { listApps } from './listApps.ts';
import { planUninstall } from './planUninstall.ts';
import { dependsOn } from './readManifest.ts';

export interface UninstallOptions {
  deleteComments?: boolean;
  dryRun?: boolean;
}

/** Checkouts of `margo run --worktree` that are still there hold work that was never committed. */
function unfinishedWork({ margoDir }: App): string[] {
  const folder = join(margoDir, LOCAL_FOLDER, WORKTREES_FOLDER);
  return existsSync(folder) ? readdirSync(folder).map((name) => join(folder, name)) : [];
}

/** The two folders that hide themselves from git otherwise hold only copies and temporary files. */
async function clearMargoFolder(app: App): Promise<void> {
  const scratch = [INCOMING_FOLDER, ...(unfinishedWork(app).length > 0 ? [] : [LOCAL_FOLDER])];
  for (const folder of scratch.map((name) => join(app.margoDir, name))) {
    if (existsSync(join(folder, '.gitignore'))) await rm(folder, { recursive: true, force: true });
  }
  for (const name of [...DATA_ROOTS, '.']) await removeEmptyFolders(join(app.margoDir, name));
}

function headline(outcome: Outcome, report?: CloneReport): string {
  if (outcome.manualSteps.length > 0) return 'margo is almost removed: see "To do" below.';
  if (hasChanges(outcome)) return 'margo is removed from this app.';
  return report && report.driver !== 'missing'
    ? "No file here holds anything of margo's, and this clone keeps nothing for this app."
    : 'margo is not set up here; nothing changed.';
}

function describeKept(margoPath: string, leavesComments: boolean, report?: CloneReport): string[] {
  const { unsent = [], dedicatedBranch } = report ?? {};
  return [
    ...(leavesComments ? [`The comments stay in ${margoPath}/. --delete-comments removes them.`] : []),
    ...(unsent.length > 0
      ? [
          `Your team does not have ${unsent.join(', ')} yet. Pass them on yourself, or set margo up again and sync.`,
        ]
      : []),
    ...(dedicatedBranch
      ? [`The branch ${dedicatedBranch} stays, here and on the remote, with its comments.`]
      : []),
  ];
}

async function refuseMonorepoRoot(cwd: string): Promise<void> {
  const apps = (await listApps(cwd)).map(({ root }) => portablePath(cwd, root));
  if (apps.length === 0) return;
  throw new MargoError(
    'conflict',
    `This is the root of a monorepo. Name an app with --cwd: ${apps.join(', ')}.`,
  );
}

export async function runUninstall({ cwd, json }: CommandContext, options: UninstallOptions): Promise<void> {
  const { deleteComments: deletesComments = false, dryRun } = options;
  await refuseMonorepoRoot(cwd);
  const app = await readApp(cwd);
  const clone = await CloneSetup.open(app.root, app.margoDir);
  const report = await clone?.report();
  if (deletesComments && report?.unsent.length) {
    throw new MargoError(
      'conflict',
      `Nothing was removed: your team does not have ${report.unsent.join(', ')} yet. Run \`${app.packageManager.margo} sync --send --adopt\` first, or leave out --delete-comments.`,
    );
  }
  const rescued = deletesComments ? [] : (clone?.rescues() ?? []).map(({ name }) => join(app.margoDir, name));
  const leavesComments = !deletesComments && new DataFolder(app.margoDir).names().length + rescued.length > 0;
  const isDedicated = loadConfig(app.margoDir).config.git.branchPolicy === 'dedicated';
  const otherApps = (await clone?.otherApps()) ?? [];
  const plan = await planUninstall(app, await findIntegration(app), {
    deletesComments,
    leavesComments,
    leavesBranch: isDedicated && !deletesComments && (leavesComments || Boolean(report?.dedicatedBranch)),
    isLastApp: otherApps.length === 0,
  });
  const outcome = await carryOut(plan, cwd, dryRun);
  if (!dryRun) {
    await clone?.remove({ keepsComments: !deletesComments });
    await clearMargoFolder(app);
  }
  const restored = rescued.map((path) => portablePath(cwd, path));
  const result = { appRoot: app.root, ...outcome, restored, unsent: report?.unsent ?? [], otherApps };
  printResult(json, result, () => [
    ...formatOutcome(outcome, headline(outcome, report)),
    '',
    ...[
      ...restored.map((path) => `${path} was only in margo's outbox, and is a file now.`),
      ...describeKept(portablePath(cwd, app.margoDir), leavesComments, report),
      ...unfinishedWork(app).map(
        (path) =>
          `An agent's work stays in ${portablePath(cwd, path)}. Commit it there, or drop it with git worktree remove.`,
      ),
      ...(otherApps.length > 0 ? [`The merge driver stays, for ${otherApps.join(', ')}.`] : []),
      ...(clone && hasChanges(outcome) ? ['The changes are yours to commit.'] : []),
      ...(dependsOn(app.manifest, 'margo-dev')
        ? [`To remove the package too, run \`${app.packageManager.uninstall}\`.`]
        : []),
    ].map(oneLine),
  ]);
}
