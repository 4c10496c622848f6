import { homedir } from 'node:os';
import type { Command } from 'commander';
import { type CommandContext, contextOf } from '../commandContext.ts';
import { applyPlan } from '../setup/applyPlan.ts';
import { findProjectRoot } from '../setup/findFolders.ts';
import { formatPlanReport, reportPlan } from '../setup/planReport.ts';
import { planSkill } from '../setup/planSkill.ts';
import { printResult } from '../terminal/print.ts';
import { withExamples } from '../withExamples.ts';

interface InstallSkillOptions {
  user?: boolean;
  agents?: boolean;
}

async function installSkill(
  { cwd, json }: CommandContext,
  { user, agents }: InstallSkillOptions,
): Promise<void> {
  const plan = await planSkill(user ? homedir() : findProjectRoot(cwd), agents);
  await applyPlan(plan);
  const report = reportPlan(plan, cwd);
  printResult(json, report, () => [
    ...formatPlanReport(report),
    '',
    'Type /margo in Claude Code to work the inbox.',
    user
      ? 'It is in your home folder, for all your projects.'
      : 'Commit the file to share it with your team.',
  ]);
}

export function addInstallSkill(program: Command): void {
  const command = program
    .command('install-skill')
    .description('add the /margo skill for Claude Code to this repository')
    .option('--user', 'add it to your home folder instead, for all your projects')
    .option('--agents', 'also add it to .agents/skills, for other agents')
    .action((options: InstallSkillOptions) => installSkill(contextOf(command), options));
  withExamples(command, 'margo install-skill', 'margo install-skill --user');
}
