import { isIndexLocked } from '../git/moveHead.ts';
import type { Repository } from '../git/Repository.ts';
import { commentName } from '../store/dataPaths.ts';
import type { Situation } from './situation.ts';
import type { Obstacle } from './syncStatus.ts';

/** What keeps comments from going out whatever is waiting, the most lasting cause first. */
export function standingObstacle(situation: Situation): Obstacle | null {
  const { settings, configProblem, operation, lane, dedicated } = situation;
  if (settings.remotes().length === 0) return { reason: 'no-remote' };
  if (configProblem) return { reason: 'bad-config', detail: configProblem };
  if (dedicated) {
    const detail = `There are several remotes. Choose one with: git config branch.${dedicated.branch}.remote <name>`;
    return dedicated.upstream ? null : { reason: 'other-upstream', detail };
  }
  if (operation) return { reason: 'operation', detail: `a ${operation} is in progress` };
  if (!lane) return { reason: 'detached' };
  if (lane.whyNoUpstream) return { reason: lane.whyNoUpstream };
  return lane.tip ? null : { reason: 'no-upstream', detail: 'the branch has no commit yet' };
}

export async function areCommentsIgnored(repo: Repository): Promise<boolean> {
  const path = repo.pathOf(commentName('c-0000000000'));
  // check-ignore takes plain paths, and refuses to be told so.
  const { code } = await repo.run(['check-ignore', '-q', '--', path], {
    env: { GIT_LITERAL_PATHSPECS: '0' },
  });
  return code === 0;
}

/** What keeps a waiting change from being pushed. */
export async function obstacleToSending(
  repo: Repository,
  { me, policy, dedicated }: Situation,
): Promise<Obstacle | null> {
  if (!policy.autoCommit) return { reason: 'auto-commit-off' };
  if (!policy.autoPush) return { reason: 'auto-push-off' };
  if (!me) return { reason: 'no-identity' };
  if (dedicated) return null;
  if (isIndexLocked(repo)) return { reason: 'locked' };
  return (await areCommentsIgnored(repo)) ? { reason: 'ignored' } : null;
}
