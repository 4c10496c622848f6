import type { Command } from 'commander';
import { contextOf } from '../commandContext.ts';
import type { DoctorOptions } from '../setup/doctor/runDoctor.ts';
import { withExamples } from '../withExamples.ts';

export function addDoctor(program: Command): void {
  const command = program
    .command('doctor')
    .description('check the set-up, and name the cure for each failure; changes nothing')
    .option('--offline', 'do not ask whether the remote answers')
    .action(async (options: DoctorOptions) => {
      const { runDoctor } = await import('../setup/doctor/runDoctor.ts');
      await runDoctor(contextOf(command), options);
    });
  withExamples(command, 'margo doctor', 'margo doctor --offline --json');
}
