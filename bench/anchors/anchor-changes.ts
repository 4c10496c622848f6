// npm run bench -- anchor-changes [--seed 1000000] [--count 3000] [--failures]
import { parseArgs } from 'node:util';
import { Lab } from './support/Lab.ts';
import { report, reportFailures } from './support/report.ts';

// The weights are fitted on seeds below this default.
const { values } = parseArgs({
  options: {
    seed: { type: 'string', default: '1000000' },
    count: { type: 'string', default: '3000' },
    failures: { type: 'boolean' },
  },
});
const lab = await Lab.open();
try {
  const outcomes = await lab.runTrials(Number(values.seed), Number(values.count), {
    baselines: true,
  });
  if (values.failures) reportFailures(outcomes);
  report('Generated apps and changes', outcomes);
} finally {
  await lab.close();
}
