import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { MargoError } from '@margo/core';
import { type CommandContext, withWorkspace } from '../commandContext.ts';
import { printResult, printWarning } from '../terminal/print.ts';
import { readApp } from './App.ts';
import { carryOut, formatOutcome, hasChanges, type Outcome } from './carryOut.ts';
import { findIntegration } from './findIntegration.ts';
import { planUpdate } from './planUpdate.ts';

export interface UpdateOptions {
  dryRun?: boolean;
}

function headline(outcome: Outcome): string {
  if (outcome.manualSteps.length > 0) return 'margo is almost up to date: see "To do" below.';
  return hasChanges(outcome)
    ? "margo's files are up to date now. The changes are yours to commit."
    : "margo's files are up to date; nothing changed.";
}

export async function runUpdate({ cwd, json }: CommandContext, { dryRun }: UpdateOptions): Promise<void> {
  const app = await readApp(cwd);
  if (!existsSync(app.margoDir)) {
    throw new MargoError(
      'not-found',
      `margo is not set up in ${app.root}. Run \`${app.packageManager.margo} init\`, or name the app with --cwd.`,
    );
  }
  const outcome = await carryOut(await planUpdate(app, await findIntegration(app)), cwd, dryRun);
  if (!dryRun) await withWorkspace(app.root, (workspace) => workspace.registerMergeDriver());
  const hasDeletedRoute = outcome.files.some(
    ({ path, action }) => action === 'deleted' && path.includes('margo-runtime/'),
  );
  if (!dryRun && hasDeletedRoute && existsSync(join(app.root, '.next')))
    printWarning(
      'The types that Next has generated still name the old route, so tsc fails until you delete .next/.',
    );
  printResult(json, { appRoot: app.root, ...outcome }, () => formatOutcome(outcome, headline(outcome)));
}
