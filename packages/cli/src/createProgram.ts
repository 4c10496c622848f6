import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '@margo/core';
import { Command } from 'commander';
import { addCommonOptions } from './commandContext.ts';
import { addDoctor } from './commands/doctor.ts';
import { addInit } from './commands/init.ts';
import { addInstallSkill } from './commands/installSkill.ts';
import { addList } from './commands/list.ts';
import { addPolicy } from './commands/policy.ts';
import { addReopen } from './commands/reopen.ts';
import { addReply } from './commands/reply.ts';
import { addResolve } from './commands/resolve.ts';
import { addServe } from './commands/serve.ts';
import { addShow } from './commands/show.ts';
import { addSync } from './commands/sync.ts';
import { addUninstall } from './commands/uninstall.ts';
import { addUpdate } from './commands/update.ts';
import { withExamples } from './withExamples.ts';

const COMMANDS = [
  addInit,
  addUpdate,
  addUninstall,
  addDoctor,
  addInstallSkill,
  addList,
  addShow,
  addReply,
  addResolve,
  addReopen,
  addSync,
  addPolicy,
  addServe,
];

function packageVersion(): string {
  return JSON.parse(readFileSync(join(packageRoot(), 'package.json'), 'utf8')).version;
}

export function createProgram(): Command {
  const program = new Command('margo')
    .description('Comments pinned on your running web app, kept as files in its repository.')
    .version(packageVersion())
    .exitOverride()
    // Each command reads its own options, so that `--body --json` is a text and not a flag.
    .enablePositionalOptions();
  withExamples(addCommonOptions(program), 'margo init', 'margo list', 'margo reply --help');
  for (const addCommand of COMMANDS) addCommand(program);
  for (const command of program.commands) {
    addCommonOptions(command).showHelpAfterError(`Run \`margo ${command.name()} --help\` for an example.`);
  }
  return program.showHelpAfterError('Run `margo --help` for the commands.');
}
