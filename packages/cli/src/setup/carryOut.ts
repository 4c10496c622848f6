import { paint } from '../terminal/paint.ts';
import { applyPlan } from './applyPlan.ts';
import { diffPlan, formatDiff } from './diffPlan.ts';
import { formatPlanReport, type PlanReport, reportPlan } from './planReport.ts';
import type { SetupPlan } from './SetupPlan.ts';

export interface Outcome extends PlanReport {
  /** Only in a dry run. */
  diff?: string;
}

/** Applies the plan, or in a dry run gives its diff. */
export async function carryOut(plan: SetupPlan, cwd: string, dryRun = false): Promise<Outcome> {
  if (dryRun) return { ...reportPlan(plan, cwd), diff: diffPlan(plan, cwd) };
  await applyPlan(plan);
  return reportPlan(plan, cwd);
}

export function hasChanges({ files }: Outcome): boolean {
  return files.some(({ action }) => action !== 'unchanged');
}

export function formatOutcome(outcome: Outcome, headline: string): string[] {
  const { diff } = outcome;
  const steps = formatPlanReport(outcome);
  return [
    ...(diff ? formatDiff(diff) : []),
    paint('bold', diff === undefined ? headline : 'Dry run: nothing was written. This is what would happen.'),
    ...(steps.length > 0 && steps[0] !== '' ? [''] : []),
    ...steps,
  ];
}
