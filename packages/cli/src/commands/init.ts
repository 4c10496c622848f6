import { oneLine } from '@margo/core';
import type { Command } from 'commander';
import { type CommandContext, contextOf, withWorkspace } from '../commandContext.ts';
import { applyPlan } from '../setup/applyPlan.ts';
import { describeSharing, type Sharing } from '../setup/describeSharing.ts';
import { describeSwitch } from '../setup/describeSwitch.ts';
import { findAppToSetUp, portablePath } from '../setup/findFolders.ts';
import { formatPlanReport, type PlanReport, reportPlan } from '../setup/planReport.ts';
import { paint } from '../terminal/paint.ts';
import { printResult, printWarning } from '../terminal/print.ts';
import { withExamples } from '../withExamples.ts';

interface InitOptions {
  dedicatedBranch?: boolean;
}

function headline({ files, manualSteps }: PlanReport, { switched }: Sharing): string {
  if (manualSteps.length > 0) return 'margo is almost set up: see "To do" below.';
  return !switched && files.every(({ action }) => action === 'unchanged')
    ? 'margo is already set up; nothing changed.'
    : 'margo is set up.';
}

function formatInit(report: PlanReport, sharing: Sharing): string[] {
  const inRepository = sharing.state.sync.reason !== 'no-repository';
  return [
    paint('bold', headline(report, sharing)),
    '',
    ...formatPlanReport(report),
    '',
    ...(report.files.some(({ path }) => path.endsWith('angular.json'))
      ? ['Run `margo serve` beside `ng serve`.']
      : []),
    'Start your dev server and press Pin. `margo install-skill` adds /margo to Claude Code.',
    '',
    ...describeSharing(sharing).map(oneLine),
    ...(inRepository ? ['', 'The set-up files above are yours to commit; margo does not commit them.'] : []),
    ...(sharing.switched ? describeSwitch(sharing.switched, sharing.margoPath) : []),
  ];
}

async function init({ cwd, json }: CommandContext, { dedicatedBranch }: InitOptions): Promise<void> {
  const appRoot = findAppToSetUp(cwd);
  // The JavaScript parser would slow the start of every other command.
  const { planInit } = await import('../setup/planInit.ts');
  const plan = await planInit(appRoot);
  await applyPlan(plan);
  const sharing = await withWorkspace(appRoot, async (workspace): Promise<Sharing> => {
    await workspace.registerMergeDriver();
    const switched =
      dedicatedBranch && workspace.config.git.branchPolicy !== 'dedicated'
        ? await workspace.switchPolicy('dedicated')
        : undefined;
    for (const { message } of (await workspace.list()).problems) printWarning(message);
    return {
      margoPath: portablePath(cwd, workspace.margoDir),
      switched,
      git: workspace.config.git,
      state: await workspace.gitState(),
      destination: await workspace.destination(),
    };
  });
  const report = reportPlan(plan, cwd);
  const result = { appRoot, ...report, destination: sharing.destination, sharing: describeSharing(sharing) };
  printResult(json, result, () => formatInit(report, sharing));
}

export function addInit(program: Command): void {
  const command = program
    .command('init')
    .description('set margo up in this app: .margo/, the Vite or Next plugin and a guide for agents')
    .option('--dedicated-branch', 'keep comments on a branch of their own, as for a protected main')
    .action((options: InitOptions) => init(contextOf(command), options));
  withExamples(command, 'margo init', 'margo init --cwd apps/web');
}
