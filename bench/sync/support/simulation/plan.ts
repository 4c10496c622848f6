import fc from 'fast-check';
import type { PolicyName } from '../../../../packages/core/src/index.ts';

export const PEOPLE = ['pm', 'designer', 'dev'];
const STEPS = 20;
const DEDICATED_EVERY = 5;

const WEIGHTS = {
  comment: 2,
  reply: 8,
  status: 4,
  reword: 2,
  delete: 2,
  sync: 4,
  'sync all at once': 1,
  restart: 1,
  'go offline or online': 2,
  'edit code': 1,
  'stage code': 1,
  'commit code': 4,
  'push code': 2,
  'pull --rebase': 3,
  'pull --no-rebase': 3,
};

export type Action = keyof typeof WEIGHTS;

export interface Step {
  who: number;
  action: Action;
  /** Chooses the thread, the status and the like among those that there are by then. */
  pick: number;
  /** How far margo gets with a write before the next step. */
  progress: 'saved' | 'committed' | 'synced';
}

export interface Plan {
  policy: PolicyName;
  steps: Step[];
}

const actions = (Object.keys(WEIGHTS) as Action[]).flatMap((action) =>
  Array<Action>(WEIGHTS[action]).fill(action),
);

const step: fc.Arbitrary<Step> = fc.record({
  who: fc.nat(PEOPLE.length - 1),
  action: fc.constantFrom(...actions),
  pick: fc.nat(9999),
  progress: fc.constantFrom('saved', 'saved', 'committed', 'synced'),
});

export function planOf(seed: number): Plan {
  return {
    policy: seed % DEDICATED_EVERY === 0 ? 'dedicated' : 'current',
    steps: fc.sample(fc.noBias(step), { seed, numRuns: STEPS }),
  };
}
