import { packageVersion } from '@margo/core';
import { Command } from 'commander';
import { addCommonOptions, contextOf } from './commandContext.ts';
import { addAdd } from './commands/add.ts';
import { addCheck } from './commands/check.ts';
import { addCompletions } from './commands/completions.ts';
import { addDelete } from './commands/delete.ts';
import { addDigest } from './commands/digest.ts';
import { addDoctor } from './commands/doctor.ts';
import { addEdit } from './commands/edit.ts';
import { addExport } from './commands/export.ts';
import { addInit } from './commands/init.ts';
import { addInstallSkill } from './commands/installSkill.ts';
import { addList } from './commands/list.ts';
import { addNext } from './commands/next.ts';
import { addPlusOne } from './commands/plusOne.ts';
import { addPolicy } from './commands/policy.ts';
import { addReopen } from './commands/reopen.ts';
import { addRepin } from './commands/repin.ts';
import { addReply } from './commands/reply.ts';
import { addResolve } from './commands/resolve.ts';
import { addRun } from './commands/run.ts';
import { addServe } from './commands/serve.ts';
import { addShow } from './commands/show.ts';
import { addSync } from './commands/sync.ts';
import { addUninstall } from './commands/uninstall.ts';
import { addUpdate } from './commands/update.ts';
import { addWatch } from './commands/watch.ts';
import { refuseFolderAboveApps } from './refuseFolderAboveApps.ts';
import { withExamples } from './withExamples.ts';

const COMMANDS = [
  addInit,
  addUpdate,
  addUninstall,
  addDoctor,
  addInstallSkill,
  addList,
  addShow,
  addAdd,
  addReply,
  addResolve,
  addReopen,
  addRepin,
  addEdit,
  addPlusOne,
  addDelete,
  addNext,
  addCheck,
  addRun,
  addWatch,
  addDigest,
  addExport,
  addSync,
  addPolicy,
  addServe,
  addCompletions,
];

/** These need no app that is set up, or have an answer of their own for a monorepo's root. */
const RUN_ANYWHERE = ['init', 'uninstall', 'install-skill', 'serve', 'completions'];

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
  program.hook('preAction', (_, command) => {
    if (!RUN_ANYWHERE.includes(command.name())) refuseFolderAboveApps(contextOf(command).cwd);
  });
  return program.showHelpAfterError('Run `margo --help` for the commands.');
}
