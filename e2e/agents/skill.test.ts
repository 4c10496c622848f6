import { afterEach, expect, test } from 'vitest';
import { readAppGuide, readSkill } from '../../packages/cli/src/setup/agentTexts.ts';
import { cleanUp } from '../support/workspaces.ts';
import { commandsIn, runAll } from './support/shownCommands.ts';

afterEach(cleanUp);

test('every command in the skill and in the guide for agents works, in the order shown', async () => {
  const commands = commandsIn(await readSkill());
  expect(commands.length).toBeGreaterThan(8);
  expect(commands).toEqual(expect.arrayContaining(commandsIn(await readAppGuide())));
  await runAll(commands);
});
