import { oneLine } from '@margo/core';
import { paint } from '../terminal/paint.ts';
import { portablePath } from './findFolders.ts';
import type { ManualStep, SetupPlan } from './SetupPlan.ts';

/** What `--json` prints. Paths are relative to the folder that the command ran in. */
export interface PlanReport {
  files: { path: string; action: 'created' | 'updated' | 'deleted' | 'unchanged' }[];
  manualSteps: Omit<ManualStep, 'kind'>[];
}

export function reportPlan(plan: SetupPlan, cwd: string): PlanReport {
  const report: PlanReport = { files: [], manualSteps: [] };
  for (const step of plan) {
    const path = portablePath(cwd, step.path) || '.';
    if (step.kind === 'manual') report.manualSteps.push({ path, message: step.message, lines: step.lines });
    else if (step.kind === 'keep') report.files.push({ path, action: 'unchanged' });
    else if (!step.after) report.files.push({ path, action: 'deleted' });
    else report.files.push({ path, action: step.before ? 'updated' : 'created' });
  }
  return report;
}

export function formatPlanReport({ files, manualSteps }: PlanReport): string[] {
  return [
    ...files.map(
      ({ path, action }) =>
        `  ${paint(action === 'unchanged' ? 'dim' : 'green', action.padEnd(9))}  ${oneLine(path)}`,
    ),
    ...manualSteps.flatMap(({ path, message, lines }) => [
      '',
      `${paint('yellow', 'To do')} in ${oneLine(path)}: ${oneLine(message)}`,
      ...(lines.length > 0 ? ['', ...lines.map((line) => `    ${line}`.trimEnd())] : []),
    ]),
  ];
}
