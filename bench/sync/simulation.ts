// npm run bench -- simulation [seeds, such as 7 or 1-200]
import { reportSeeds } from './support/reportSeeds.ts';

const SIDE_BY_SIDE = 2;

await reportSeeds(
  process.argv[2] ?? '1-200',
  new URL('support/simulation/worker.ts', import.meta.url),
  SIDE_BY_SIDE,
);
