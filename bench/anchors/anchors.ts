// npm run bench -- anchors <corpus> [--tuning-only] [--failures]
import { parseArgs } from 'node:util';
import { readCorpus, runPairs } from './support/corpus.ts';
import { Lab } from './support/Lab.ts';
import { report, reportFailures } from './support/report.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'tuning-only': { type: 'boolean' }, failures: { type: 'boolean' } },
});
const pairs = readCorpus(positionals[0]);
const lab = await Lab.open();
try {
  const tuning = await runPairs(
    lab,
    pairs.filter(({ isForTuning }) => isForTuning),
    { baselines: true },
  );
  const heldOut = await runPairs(
    lab,
    pairs.filter(({ isForTuning }) => !isForTuning && !values['tuning-only']),
    { baselines: true },
  );
  if (values.failures) reportFailures([...tuning, ...heldOut]);
  report('Projects that the weights were fitted on', tuning);
  report('Held-out projects', heldOut);
  if (tuning.length && heldOut.length) report('All projects', [...tuning, ...heldOut]);
} finally {
  await lab.close();
}
