import { oneLine, type PolicyName, plainText } from '@margo/core';
import { Argument, type Command } from 'commander';
import { type CommandContext, contextOf, withWorkspace } from '../commandContext.ts';
import { refuseBrokenConfig } from '../refuseBrokenConfig.ts';
import { describeSwitch } from '../setup/describeSwitch.ts';
import { portablePath } from '../setup/findFolders.ts';
import { printResult } from '../terminal/print.ts';
import { withExamples } from '../withExamples.ts';

const POLICIES: PolicyName[] = ['current', 'dedicated'];

function describePolicy(policy: PolicyName, branch: string): string {
  return policy === 'dedicated'
    ? `dedicated: comments are kept on the branch ${oneLine(branch)}.`
    : 'current: comments are kept on the branch that they were made on.';
}

async function policy({ cwd, json }: CommandContext, wanted: PolicyName | undefined): Promise<void> {
  await withWorkspace(cwd, async (workspace) => {
    refuseBrokenConfig(workspace);
    const { branchPolicy, branch } = workspace.config.git;
    if (!wanted) {
      const current = branchPolicy === 'dedicated' ? branchPolicy : 'current';
      return printResult(json, { policy: current, branch }, () => [describePolicy(current, branch)]);
    }
    // First, so that the team's latest comments are carried over too.
    await workspace.sync();
    const result = await workspace.switchPolicy(wanted);
    const { sync } = await workspace.sync();
    printResult(json, { policy: wanted, branch, ...result, sync }, () => [
      describePolicy(wanted, branch),
      ...(sync.message ? [plainText(sync.message)] : []),
      ...describeSwitch(result, portablePath(cwd, workspace.margoDir)),
    ]);
  });
}

export function addPolicy(program: Command): void {
  const command = program
    .command('policy')
    .description('show or switch where comments are kept; a switch carries every comment over')
    .addArgument(new Argument('[policy]', 'on the current branch, or on a dedicated one').choices(POLICIES))
    .action((wanted?: PolicyName) => policy(contextOf(command), wanted));
  withExamples(command, 'margo policy', 'margo policy dedicated');
}
