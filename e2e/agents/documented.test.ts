import { exec } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterEach, expect, test } from 'vitest';
import { readAppGuide, readSkill } from '../../packages/cli/src/setup/agentTexts.ts';
import { BUILT_CLI } from '../support/cli.ts';
import { PLANS } from '../support/overlayApp.ts';
import { cleanUp, listen } from '../support/workspaces.ts';
import { createInbox, standIn, startMargo } from './support/inbox.ts';

afterEach(cleanUp);

const ID = 'c-41be07d2a9';
const PLACEHOLDERS = {
  '<id>': ID,
  '<your-model-name>': 'model-name',
  '<css>': 'form > button',
  '<its new text>': 'Buy now',
  '<picture>': `.margo/local/screenshots/${ID}.png`,
};

/** In code blocks and in running text. */
function commandsIn(markdown) {
  const found = [...markdown.matchAll(/^npx margo (.*?)(?: +#\s.*)?$|`npx margo ([^`]+)`/gm)];
  return found.map(([, block, inline]) => block ?? inline);
}

async function runAll(commands) {
  const url = await listen((_, response) => response.setHeader('content-type', 'text/html').end(PLANS));
  const { app } = createInbox(
    { [ID]: { author: 'founder@example.test' }, 'c-second': { created: '2026-03-03T09:00:00Z' } },
    { workspace: { appUrl: { dev: url } }, ai: { commands: [standIn('say')] } },
    { 'answer.md': 'Done.\n', 'login.json': '{ "cookies": [] }' },
  );
  for (const written of commands) {
    const command = written
      .replace(/<[a-z][\w -]*>/g, (name) => PLACEHOLDERS[name])
      .replace('http://localhost:5173', url);
    if (/(^|--)watch\b/.test(command)) {
      const watcher = startMargo(app, ...command.split(' '));
      await watcher.says('Watching');
      watcher.child.kill('SIGINT');
      expect(await watcher.ended, command).toMatchObject({ status: 0 });
    } else {
      const { stdout } = await promisify(exec)(`"${process.execPath}" "${BUILT_CLI}" ${command}`, {
        cwd: app,
      });
      expect(stdout, command).not.toBe('');
    }
  }
}

test('every command in the skill and in the guide for agents works, in the order shown', async () => {
  const commands = commandsIn(await readSkill());
  expect(commands.length).toBeGreaterThan(8);
  expect(commands).toEqual(expect.arrayContaining(commandsIn(await readAppGuide())));
  await runAll(commands);
});

test.for(['agents.md', 'cli.md'])('every command in docs/%s works, in the order shown', async (page) => {
  const commands = commandsIn(readFileSync(join(import.meta.dirname, '../../docs', page), 'utf8'));
  expect(commands.length).toBeGreaterThan(8);
  await runAll(commands);
});
