import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { BUILT_CLI, cliEnvironment } from '../../support/cli.ts';
import { commentFiles } from '../../support/overlayApp.ts';
import { createTeam } from '../../support/repos.ts';

const STAND_IN = join(import.meta.dirname, 'scriptedStandIn.mjs');

/** A command line for `ai.commands`. No test starts a real agent. */
export function standIn(...steps: string[]): string {
  return [process.execPath, STAND_IN, ...steps].map((word) => `"${word}"`).join(' ');
}

export function replyBy(author, body, created = '2026-03-02T10:00:00Z') {
  return `\n\n---\n**${author.includes('@') ? 'reply' : 'ai-reply'}** — ${author} — ${created}\n\n${body}`;
}

export function plusOneBy(author) {
  return `\n\n---\n**+1** — ${author} — 2026-03-02T10:00:00Z`;
}

/** A team whose first clone, of `founder@example.test`, has these comments. Their author is on the roster. */
export function createInbox(comments, config = {}, files = {}) {
  const roster = [{ email: 'design@example.test', role: 'designer' }];
  const team = createTeam({
    'package.json': '{}\n',
    'app.js': 'one\n',
    '.margo/config.json': JSON.stringify({ roster, ...config }),
    ...commentFiles(comments),
    ...files,
  });
  return { ...team, app: team.founder };
}

/** Starts the CLI and does not wait. It is ended with the test. */
export function startMargo(cwd, ...args) {
  const child = spawn(process.execPath, [BUILT_CLI, ...args], {
    cwd,
    env: cliEnvironment(),
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => {
      printed[name] += text;
    });
  }
  const ended = once(child, 'close').then(([status]) => ({ status, ...printed }));
  onTestFinished(() => {
    child.kill();
    return ended.then(() => {});
  });
  const says = (text) => expect.poll(() => printed.stdout + printed.stderr).toContain(text);
  return { child, printed, ended, says };
}
