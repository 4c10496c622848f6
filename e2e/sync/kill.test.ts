import { test } from 'vitest';
import { killTrial } from '../../bench/sync/support/kill/killTrial.ts';

// `npm run bench -- kill` runs 100. These cover each phase and each kind of clone.
test.concurrent.for([1, 2, 3, 8])(
  'kill -9 loses no acknowledged write and blocks nobody, with seed %i',
  { timeout: 180_000 },
  async (seed, { expect }) => {
    expect((await killTrial(seed)).faults).toEqual([]);
  },
);
