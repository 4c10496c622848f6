import { expect, test } from 'vitest';
import { simulate } from '../../bench/sync/support/simulation/Simulation.ts';

// `npm run bench -- simulation` runs 200. Seed 5 has the policy `dedicated`; 12 rebases onto a revived thread.
test.each([1, 5, 12])('three clones agree, lose nothing and keep their work, with seed %i', async (seed) => {
  expect((await simulate(seed)).faults).toEqual([]);
});
