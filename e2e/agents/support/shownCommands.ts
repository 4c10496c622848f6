import { exec } from 'node:child_process';
import { promisify } from 'node:util';
import { expect } from 'vitest';
import { BUILT_CLI, cliEnvironment } from '../../support/cli.ts';
import { PLANS } from '../../support/overlayApp.ts';
import { listen } from '../../support/workspaces.ts';
import { createInbox, standIn, startMargo } from './inbox.ts';

const ID = 'c-41be07d2a9';
const PLACEHOLDERS = {
  '<id>': ID,
  '<your-model-name>': 'model-name',
  '<css>': 'form > button',
  '<its new text>': 'Buy now',
  '<picture>': `.margo/local/screenshots/${ID}.png`,
};

/** In code blocks and in running text. */
export function commandsIn(markdown) {
  const found = [...markdown.matchAll(/^npx margo (.*?)(?: +#\s.*)?$|`npx margo ([^`]+)`/gm)];
  return found.map(([, block, inline]) => block ?? inline);
}

export async function runAll(commands) {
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
        env: cliEnvironment(),
      });
      expect(stdout, command).not.toBe('');
    }
  }
}
