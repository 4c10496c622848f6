import type { CloneReport, CloneSetup } from '@margo/core/setup';
import { type Finding, fail, ok, warn } from './Check.ts';

// `margo` is the command as this project's package manager runs it.

export async function checkRemote(
  clone: CloneSetup,
  report: CloneReport,
  offline: boolean,
): Promise<Finding> {
  const { state, destination } = report;
  if (state.sync.reason === 'no-remote') {
    return warn(
      'There is no remote, so comments stay on this computer.',
      'Run `git remote add origin <url>`, then `git push -u origin HEAD`.',
    );
  }
  if (!destination) {
    return state.branch
      ? fail(
          `It is unclear where comments from the branch ${state.branch} go, so they wait.`,
          state.sync.detail ?? 'Push it under its own name: `git push -u origin HEAD`.',
        )
      : fail('HEAD is detached, so comments wait.', 'Go back to a branch with `git switch <branch>`.');
  }
  const { remote, branch } = destination;
  if (offline) return ok(`Comments go to ${remote}/${branch}; the remote was not asked.`);
  return (await clone.reach(remote))
    ? ok(`Comments go to ${remote}/${branch}, and the remote answers.`)
    : fail(
        `The remote ${remote} cannot be reached, or does not accept your login.`,
        `Run \`git fetch ${remote}\` in a terminal to see why. If it asks you to sign in, have a credential helper or an SSH agent remember it.`,
      );
}

export function checkDriver({ driver }: CloneReport, margo: string): Finding {
  if (driver === 'registered') return ok('The merge driver is registered in this clone.');
  const cause = driver === 'missing' ? 'is not registered in this clone' : 'names a script that is gone';
  return fail(
    `The merge driver ${cause}, so a pull may conflict in comment files.`,
    `Run \`${margo} update\`, or start the dev server once.`,
  );
}

export function checkUnsent({ state: { sync }, unsent }: CloneReport, margo: string): Finding {
  const advice = sync.message?.replaceAll('npx margo', margo);
  if (sync.reason === 'ignored') return fail('Git ignores the comment files.', advice ?? '');
  if (sync.reason === 'no-remote') return ok('There is nowhere to send comments to.');
  if (unsent.length === 0) return ok('Nothing waits to be sent.');
  const names = unsent.slice(0, 5).join(', ') + (unsent.length > 5 ? ', …' : '');
  return fail(
    `${unsent.length} file(s) have not reached the team: ${names}.`,
    advice && (sync.reason || sync.elsewhere) ? advice : `Run \`${margo} sync\`.`,
  );
}
