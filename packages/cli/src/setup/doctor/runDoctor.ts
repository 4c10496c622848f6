import { join } from 'node:path';
import { oneLine, type Person, plainText, type Workspace } from '@margo/core';
import { CloneSetup } from '@margo/core/setup';
import { type CommandContext, withWorkspace } from '../../commandContext.ts';
import { paint, type Style } from '../../terminal/paint.ts';
import { printResult } from '../../terminal/print.ts';
import { type App, readApp } from '../App.ts';
import { portablePath } from '../findFolders.ts';
import { type Check, type Finding, fail, ok, warn } from './Check.ts';
import { checkDriver, checkRemote, checkUnsent } from './checkClone.ts';
import { checkWiring } from './checkWiring.ts';

export interface DoctorOptions {
  offline?: boolean;
}

type Findings = Partial<Record<Check['name'], Finding[]>>;

const ORDER: Check['name'][] = ['wiring', 'identity', 'remote', 'driver', 'config', 'comments', 'unsent'];
const STYLES: Record<Check['status'], Style> = { ok: 'green', warn: 'yellow', fail: 'red' };

function checkIdentity(me: Person | null): Finding {
  return me
    ? ok(`You comment as ${me.name} <${me.email}>.`)
    : fail(
        'Git does not know who you are, so you cannot comment.',
        'Run `git config user.name "Your Name"` and `git config user.email you@example.test`, with your own.',
      );
}

async function checkWorkspace(app: App, workspace: Workspace): Promise<Findings> {
  const { comments, problems } = await workspace.list();
  const { configProblem } = workspace;
  const configFile = portablePath(app.root, join(app.margoDir, 'config.json'));
  const broken = problems
    .filter(({ file }) => file !== configFile)
    .map(({ file, message }) =>
      fail(
        message.includes(file) ? message : `${file}: ${message}`,
        'Mend that file, or get its last version back from git.',
      ),
    );
  return {
    identity: [checkIdentity(await workspace.me())],
    config: [
      configProblem
        ? fail(configProblem, 'Mend that file. Until then margo commits and pushes nothing.')
        : ok(`The config is valid; the policy is ${workspace.config.git.branchPolicy}.`),
    ],
    comments: broken.length > 0 ? broken : [ok(`${comments.length} comment(s), all readable.`)],
  };
}

async function checkClone(app: App, { offline = false }: DoctorOptions): Promise<Findings> {
  const clone = await CloneSetup.open(app.root, app.margoDir);
  if (!clone) {
    const message = 'This is not a git repository, so comments stay on this computer.';
    return { remote: [warn(message, "Work in a clone of the team's repository, or run `git init`.")] };
  }
  const report = await clone.report();
  return {
    remote: [await checkRemote(clone, report, offline)],
    driver: [checkDriver(report, app.packageManager.margo)],
    unsent: [checkUnsent(report, app.packageManager.margo)],
  };
}

function formatCheck({ name, status, message, cure }: Check): string[] {
  const head = `${status.padEnd(4)}  ${name.padEnd(8)}  `;
  const cureLines = cure ? plainText(cure).split('\n') : [];
  return [
    paint(STYLES[status], head) + oneLine(message),
    ...cureLines.map((line) => ' '.repeat(head.length) + line),
  ];
}

export async function runDoctor({ cwd, json }: CommandContext, options: DoctorOptions): Promise<void> {
  const app = await readApp(cwd);
  const findings: Findings = {
    wiring: await checkWiring(app),
    ...(await withWorkspace(app.root, (workspace) => checkWorkspace(app, workspace))),
    ...(await checkClone(app, options)),
  };
  const checks = ORDER.flatMap((name) =>
    (findings[name] ?? []).map((finding): Check => ({ name, ...finding })),
  );
  const failures = checks.filter(({ status }) => status === 'fail').length;
  printResult(json, { appRoot: app.root, ok: failures === 0, checks }, () => [
    ...checks.flatMap(formatCheck),
    '',
    paint('bold', failures === 0 ? 'margo is in order.' : `${failures} problem(s) found.`),
  ]);
  if (failures > 0) process.exitCode = 1;
}
