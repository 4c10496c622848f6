import { once } from 'node:events';
import type { Workspace } from '@margo/core';
import type { Command } from 'commander';
import { type CommandContext, contextOf, withWorkspace } from '../commandContext.ts';
import { stopSignal } from '../stopSignal.ts';
import { describeChange } from '../terminal/describeChange.ts';
import { printEvent, printProgress, printWarning } from '../terminal/print.ts';
import { withExamples } from '../withExamples.ts';

async function printChanges(workspace: Workspace, json: boolean): Promise<void> {
  const { comments, problems } = await workspace.list();
  const known = new Map(comments.map((comment) => [comment.id, comment]));
  let warned = new Set(problems.map(({ message }) => message));
  for (const message of warned) printWarning(message);
  workspace.subscribe((event) => {
    const time = new Date().toTimeString().slice(0, 8);
    if (event.type === 'comment') {
      const { id } = event.comment;
      const changes = describeChange(known.get(id), event.comment);
      known.set(id, event.comment);
      const lines = changes.map(({ words }) => `${time} ${id} ${words}`);
      printEvent(json, { ...event, id, changes: changes.map(({ kind }) => kind) }, lines.join('\n'));
    } else if (event.type === 'removed') {
      known.delete(event.id);
      printEvent(json, event, `${time} ${event.id} deleted`);
    } else if (event.type === 'problems') {
      const messages = event.problems.map(({ message }) => message);
      for (const message of messages) if (!warned.has(message)) printWarning(message);
      warned = new Set(messages);
    }
  });
}

function watch({ cwd, json }: CommandContext): Promise<void> {
  // An error on stdout means that the reader has gone, as after `margo watch | head -1`.
  const stopped = Promise.race([once(stopSignal(), 'abort'), once(process.stdout, 'error')]);
  return withWorkspace(cwd, async (workspace) => {
    // Listening starts with the index and ahead of the first fetch, whose news must not be missed.
    await Promise.all([workspace.start(), printChanges(workspace, json)]);
    printProgress('Watching the comments. Ctrl+C stops.');
    await stopped;
  });
}

export function addWatch(program: Command): void {
  const command: Command = program
    .command('watch')
    .description('print changes to comments as they come, and sync as a dev server does')
    .action(() => watch(contextOf(command)));
  withExamples(command, 'margo watch', 'margo watch --json');
}
