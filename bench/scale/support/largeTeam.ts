import { execFileSync } from 'node:child_process';
import type { Team } from '../../../e2e/support/repos.ts';
import type { PolicyName } from '../../../packages/core/src/index.ts';
import { sampleComments } from '../../support/sampleComments.ts';
import { createMargoTeam } from '../../sync/support/team.ts';

export const SIZES = [100, 1000, 10_000];

type File = [path: string, content: string];

let samples: File[] = [];

/** The first argument of the benchmark. */
export function chosenPolicy(): PolicyName {
  const [, , policy = 'current'] = process.argv;
  if (policy === 'current' || policy === 'dedicated') return policy;
  throw new Error('Give current or dedicated as the policy.');
}

export function sampleFiles(count: number): File[] {
  if (samples.length < count) samples = Object.entries(sampleComments(count));
  return samples.slice(0, count);
}

/** Commits straight to the remote, which is far quicker than through a working tree. */
export function addToRemote({ remote }: Team, policy: PolicyName, files: File[], isFirst = false): void {
  const branch = `refs/heads/${policy === 'dedicated' ? 'margo/comments' : 'main'}`;
  const data = (text: string): string => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const input = [
    `commit ${branch}\ncommitter Sample PM <pm@example.test> 1772442000 +0000\n${data('Add comments')}`,
    isFirst && policy === 'dedicated' ? '' : `from ${branch}^0\n`,
    ...files.map(([path, content]) => `M 100644 inline ${path}\n${data(content)}`),
  ].join('');
  execFileSync('git', ['fast-import', '--quiet'], { cwd: remote, input });
}

/** A team whose remote holds this many comments. */
export function createLargeTeam(policy: PolicyName, count: number, settings: object = {}): Team {
  const team = createMargoTeam(policy, settings);
  addToRemote(team, policy, sampleFiles(count), true);
  return team;
}
