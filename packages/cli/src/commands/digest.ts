import { MIN_DIGEST_BUDGET, makeDigest, messageOf, parseTime } from '@margo/core';
import { type Command, InvalidArgumentError } from 'commander';
import { type CommandContext, contextOf, withWorkspace } from '../commandContext.ts';
import { millisecondsOf, wholeNumberFrom } from '../options/numbers.ts';
import { printResult, printWarning } from '../terminal/print.ts';
import { withExamples } from '../withExamples.ts';

interface DigestOptions {
  since?: number;
  budget: number;
}

function parseSince(text: string): number {
  const ago = millisecondsOf(text);
  try {
    return ago === undefined ? Date.parse(parseTime(text)) : Math.max(0, Date.now() - ago);
  } catch (error) {
    throw new InvalidArgumentError(`${messageOf(error)}, or give a time such as 7d.`);
  }
}

function digest(
  { cwd, json }: CommandContext,
  { since = parseSince('7d'), budget }: DigestOptions,
): Promise<void> {
  return withWorkspace(cwd, async (workspace) => {
    const { comments, problems } = await workspace.list();
    for (const { message } of problems) printWarning(message);
    const [forAgents, people, decisions] = [
      await workspace.claims.waiting(),
      await workspace.people(),
      await workspace.decisions(),
    ];
    const result = makeDigest({ comments, forAgents, people, decisions, since, budget });
    printResult(json, result, () => [result.text]);
  });
}

export function addDigest(program: Command): void {
  const command: Command = program
    .command('digest')
    .description('tell the state of things in a few tokens: what waits, recent work and lasting decisions')
    .option(
      '--since <when>',
      'what counts as recent: a date, or a time such as 24h (default: 7d)',
      parseSince,
    )
    .option('--budget <tokens>', 'the most to print', wholeNumberFrom(MIN_DIGEST_BUDGET), 2000)
    .action((options: DigestOptions) => digest(contextOf(command), options));
  withExamples(command, 'margo digest', 'margo digest --since 2026-03-01 --budget 500');
}
