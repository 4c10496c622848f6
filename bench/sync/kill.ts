// npm run bench -- kill [seeds, such as 7 or 1-100]
import { reportSeeds } from './support/reportSeeds.ts';

// Much of a trial is the wait for a dead process's locks to go stale.
const SIDE_BY_SIDE = 4;

await reportSeeds(
  process.argv[2] ?? '1-100',
  new URL('support/kill/worker.ts', import.meta.url),
  SIDE_BY_SIDE,
);
