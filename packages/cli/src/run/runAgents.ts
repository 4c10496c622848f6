import type { Workspace } from '@margo/core';
import { stopSignal } from '../stopSignal.ts';
import { printError, printEvent, printResult } from '../terminal/print.ts';
import { commandLines } from './approval.ts';
import type { Outcome } from './handOver.ts';
import { asOnlyRunner, stopRunner } from './killSwitch.ts';
import { type Plan, Runner, type RunnerOptions } from './Runner.ts';

export interface RunOptions extends RunnerOptions {
  dryRun?: boolean;
  stop?: boolean;
}

function planLines({ commands, isApproved, run, skip }: Plan): string[] {
  return [
    `Agent commands${isApproved ? '' : ', not approved yet'}:`,
    ...commandLines(commands),
    ...run.map((id) => `Would hand over ${id}.`),
    ...skip.map(({ id, reason }) => `Would skip ${id}: ${reason}.`),
    ...(run.length + skip.length === 0 ? ['Nothing waits for an agent.'] : []),
  ];
}

function outcomeLine({ id, outcome, status, files, branch }: Outcome): string {
  const changes = files.length > 0 ? `; changed ${files.join(', ')}${branch ? ` on ${branch}` : ''}` : '';
  return `${id} ${outcome}${status ? ` (${status})` : ''}${changes}`;
}

export async function runAgents(workspace: Workspace, json: boolean, options: RunOptions): Promise<void> {
  if (options.stop) {
    if (workspace.repository) await stopRunner(workspace.stateFolder);
    return printResult(json, { ok: true }, () => ['No margo run is running in this clone now.']);
  }
  const plan = await new Runner(workspace, options).plan();
  if (options.dryRun) return printResult(json, plan, () => planLines(plan));

  const outcomes: Outcome[] = [];
  const isOneResult = json && !options.watch;
  // A new runner, since the ledger may have grown while this one waited for the lock.
  await asOnlyRunner(workspace.stateFolder, stopSignal(), (signal) =>
    new Runner(workspace, options).run(signal, (outcome) => {
      outcomes.push(outcome);
      if (!isOneResult) printEvent(json, outcome, outcomeLine(outcome));
    }),
  );
  if (outcomes.some(({ isAgentMissing }) => isAgentMissing)) {
    printError(
      'No agent could be started, so the comment was given back. Install one, or mend ai.commands in .margo/config.json.',
    );
    process.exitCode = 1;
  }
  if (options.watch) return;
  if (isOneResult || outcomes.length === 0)
    printResult(json, outcomes, () => ['Nothing was handed to an agent.']);
  if (outcomes.some(({ outcome }) => outcome === 'failed')) process.exitCode = 1;
}
