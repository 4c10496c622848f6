import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test } from 'vitest';
import { cleanUp } from '../support/workspaces.ts';
import { commandsIn, runAll } from './support/shownCommands.ts';

afterEach(cleanUp);

test.for(['agents.md', 'cli.md'])('every command in docs/%s works, in the order shown', async (page) => {
  const commands = commandsIn(readFileSync(join(import.meta.dirname, '../../docs', page), 'utf8'));
  expect(commands.length).toBeGreaterThan(8);
  await runAll(commands);
});
