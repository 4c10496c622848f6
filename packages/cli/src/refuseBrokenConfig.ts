import { MargoError, type Workspace } from '@margo/core';

/** For a command that must not act on the defaults, when the file may have said otherwise. */
export function refuseBrokenConfig({ configProblem }: Workspace): void {
  if (configProblem) throw new MargoError('conflict', `${configProblem}. Mend that file first.`);
}
