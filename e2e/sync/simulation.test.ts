import { expect, test } from 'vitest';
import { simulate } from '../../bench/sync/support/simulation/Simulation.ts';

// `npm run bench -- simulation` runs 200. Every fifth seed has the policy `dedicated`.
test.each([1, 2, 5])('three clones agree, lose nothing and keep their work, with seed %i', async (seed) => {
  expect((await simulate(seed)).faults).toEqual([]);
});
