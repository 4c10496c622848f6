import { type ClaimOptions, type Comment, DEFAULT_LEASE_MS, MargoError, type Workspace } from '@margo/core';
import { type Command, Option } from 'commander';
import { type CommandContext, contextOf, withWorkspace } from '../commandContext.ts';
import { parseAgentName } from '../options/agentOption.ts';
import { parseDuration } from '../options/numbers.ts';
import { refuseBrokenConfig } from '../refuseBrokenConfig.ts';
import { stopSignal } from '../stopSignal.ts';
import { printProgress, printResult, printWarning } from '../terminal/print.ts';
import { whenFound } from '../whenFound.ts';
import { withExamples } from '../withExamples.ts';

interface NextOptions {
  agent: string;
  lease: number;
  wait?: boolean;
  renew?: string;
  release?: string;
}

async function waitForWork(workspace: Workspace, claim: ClaimOptions): Promise<Comment | null> {
  const signal = stopSignal();
  await workspace.start();
  printProgress('Waiting for a comment. Ctrl+C stops.');
  return whenFound(workspace, signal, () => workspace.claims.next(claim));
}

async function take(
  workspace: Workspace,
  id: string | undefined,
  claim: ClaimOptions,
  wait = false,
): Promise<Comment | null> {
  if (id) return workspace.claims.claim(id, claim);
  refuseBrokenConfig(workspace);
  for (const { message } of (await workspace.list({ limit: 1 })).problems) printWarning(message);
  return (await workspace.claims.next(claim)) ?? (wait ? waitForWork(workspace, claim) : null);
}

function next({ cwd, json }: CommandContext, id: string | undefined, options: NextOptions): Promise<void> {
  const { agent, lease: leaseMs, renew, release } = options;
  const claim = { agent, leaseMs };
  const time = leaseMs < 120_000 ? `${leaseMs / 1000} s` : `${Math.round(leaseMs / 60_000)} min`;
  if (id && (renew || release))
    throw new MargoError('invalid', 'Give the id once, after --renew or --release.');
  return withWorkspace(cwd, async (workspace) => {
    if (renew)
      return printResult(json, await workspace.claims.renew(renew, claim), () => [
        `${renew} is yours for ${time}.`,
      ]);
    const comment = release
      ? await workspace.claims.release(release, claim)
      : await take(workspace, id, claim, options.wait);
    if (comment) await workspace.commitPending();
    printResult(json, comment, () => {
      if (!comment) return ['Nothing waits for an agent.'];
      if (release) return [`Gave back ${release}.`];
      return [
        ...workspace.brief(comment, cwd),
        '',
        `It is yours for ${time}, or until you answer with: margo reply ${comment.id} --ai <name> --status <status> --body <text>`,
      ];
    });
  });
}

export function addNext(program: Command): void {
  const command: Command = program
    .command('next')
    .description('claim the most urgent comment that waits for an agent, and print its brief')
    .argument('[id]', 'claim this comment instead')
    .requiredOption('--agent <name>', 'who claims it', parseAgentName)
    .option('--wait', 'if nothing waits, block until something does')
    .addOption(
      new Option('--lease <time>', 'how long the claim holds')
        .argParser(parseDuration)
        .default(DEFAULT_LEASE_MS, '30m'),
    )
    .addOption(
      new Option('--renew <id>', 'start the lease of your claim again').conflicts(['release', 'wait']),
    )
    .addOption(new Option('--release <id>', 'give your claim back unanswered').conflicts('wait'))
    .action((id: string | undefined, options: NextOptions) => next(contextOf(command), id, options));
  withExamples(
    command,
    'margo next --agent model-name',
    'margo next --agent model-name --renew c-41be07d2a9',
  );
}
