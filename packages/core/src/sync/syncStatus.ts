import type { SyncReason, SyncState, SyncStatus } from '../shared/api.ts';
import { commentIdOf } from '../store/dataPaths.ts';

/** Something that keeps comments from reaching the team. */
export interface Obstacle {
  reason: SyncReason;
  detail?: string;
}

const SWITCH_POLICY = 'To keep comments on a branch of their own, run: npx margo policy dedicated';

const EXPLANATIONS: Record<SyncReason, [SyncState, string]> = {
  'no-repository': [
    'local-only',
    'This folder is not in a git repository, so comments stay on this computer.',
  ],
  'no-remote': ['local-only', 'This repository has no remote, so comments stay on this computer.'],
  operation: [
    'paused',
    'Git is in the middle of an operation. Comments are saved, and go out once it has ended.',
  ],
  detached: ['paused', 'HEAD is detached. Comments are saved, and go out once you are back on a branch.'],
  locked: ['paused', 'Another git command holds index.lock. If none is running, delete that file.'],
  'no-upstream': [
    'paused',
    'This branch is not on the remote. Comments are saved, and go out once you have pushed it with git push -u.',
  ],
  'other-upstream': [
    'paused',
    'This branch pulls from or pushes to another branch or remote, so it is unclear where comments belong. They are saved, and go out once you have pushed it under its own name with git push -u.',
  ],
  'no-identity': ['paused', 'Git does not know who you are. Set user.name and user.email with git config.'],
  ignored: [
    'paused',
    'Git is told to ignore the comment files, so they stay on this computer. Remove that rule from .gitignore.',
  ],
  staged: ['paused', 'You have staged changes to comments. They go out once you commit or unstage them.'],
  'bad-config': [
    'paused',
    "margo's config.json cannot be read, so nothing is committed or pushed. Mend that file.",
  ],
  'auto-commit-off': [
    'paused',
    'git.autoCommit is off. Commit and push the comments yourself, or run: npx margo sync --send',
  ],
  'auto-push-off': [
    'paused',
    'git.autoPush is off. Push the comments yourself, or run: npx margo sync --send',
  ],
  behind: [
    'paused',
    'The remote has new commits and git.pullBeforePush is off. Comments go out once you have pulled.',
  ],
  'git-failed': ['paused', 'Git could not commit the comments. They are saved, and margo will try again.'],
  unreachable: ['offline', 'The remote cannot be reached. Comments are saved, and go out once it can.'],
  login: [
    'rejected',
    'The remote did not accept your login. Run git fetch in a terminal and sign in, with a credential helper or an SSH agent to remember it.',
  ],
  protected: ['rejected', `The remote does not take pushes to this branch. ${SWITCH_POLICY}`],
  refused: [
    'rejected',
    `The remote refused the push. Comments are saved, and margo will try again. ${SWITCH_POLICY}`,
  ],
};

export interface SyncFacts {
  obstacle: Obstacle | null;
  /** The names of the files that the team does not have as they are here. */
  unsent: string[];
  /** The names of the files that need a person to choose or mend. */
  conflicted: string[];
  elsewhere: NonNullable<SyncStatus['elsewhere']>;
}

function describeElsewhere(elsewhere: SyncFacts['elsewhere']): string {
  const places = elsewhere.map(({ branch, pending }) => `${pending} on ${branch ?? 'a detached HEAD'}`);
  return `Unsent changes from elsewhere: ${places.join(', ')}. Go back there, or move them to this branch with: npx margo sync --adopt`;
}

function explain({ obstacle, unsent, conflicted }: SyncFacts): [SyncState, string?] {
  if (obstacle) return EXPLANATIONS[obstacle.reason];
  if (conflicted.length > 0) {
    return [
      'conflict',
      `Two people changed ${conflicted.join(', ')} at once. Both versions are kept; review and choose.`,
    ];
  }
  return unsent.length > 0 ? ['pending', 'Comments are saved and about to be sent.'] : ['synced'];
}

export function describeSync(facts: SyncFacts): SyncStatus {
  const { obstacle, unsent, elsewhere } = facts;
  const [state, explanation] = explain(facts);
  const message = [explanation, elsewhere.length > 0 && describeElsewhere(elsewhere)]
    .filter(Boolean)
    .join(' ');
  return {
    state,
    pending: unsent.length,
    unsent: unsent.flatMap((name) => commentIdOf(name) ?? []),
    ...obstacle,
    ...(message && { message }),
    ...(elsewhere.length > 0 && { elsewhere }),
  };
}
