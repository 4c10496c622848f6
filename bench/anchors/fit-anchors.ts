// npm run bench -- fit-anchors <corpus>: fits the matcher's weights and writes them into its source.
import { readFileSync, writeFileSync } from 'node:fs';
import { WEIGHTS } from '../../packages/overlay/src/anchor/element/weights.ts';
import { readCorpus, runPairs } from './support/corpus.ts';
import { fitWeights, type Lesson } from './support/fitWeights.ts';
import { Lab } from './support/Lab.ts';
import type { Outcome } from './support/outcome.ts';

const WEIGHTS_FILE = new URL('../../packages/overlay/src/anchor/element/weights.ts', import.meta.url);
const GENERATED_APPS = 4000;
const CHANGES_PER_REAL_PAGE = 60;
/** Real changes are few beside generated ones, and they are what counts. */
const REAL_IMPORTANCE = 6;

function lessonsFrom(title: string, outcomes: Outcome[], importance: number): Lesson[] {
  const lessons = outcomes.flatMap(({ choice }) =>
    choice && choice.index !== -1 ? { ...choice, importance } : [],
  );
  console.log(
    `${title}: ${outcomes.length} cases, of which ${outcomes.length - lessons.length} missed the shortlist`,
  );
  return lessons;
}

const pairs = readCorpus(process.argv[2]).filter(({ isForTuning }) => isForTuning);
const extras = { evidence: true };
const lab = await Lab.open();
try {
  const generated = await lab.runTrials(0, GENERATED_APPS, extras);
  const mixed: Outcome[] = [];
  for (const [index, { read }] of pairs.entries()) {
    mixed.push(
      ...(await lab.call(
        'runTrials',
        GENERATED_APPS + index * CHANGES_PER_REAL_PAGE,
        CHANGES_PER_REAL_PAGE,
        extras,
        read('old.html'),
      )),
    );
  }
  const lessons = [
    ...lessonsFrom('Generated apps', generated, 1),
    ...lessonsFrom('Generated changes to real pages', mixed, 1),
    ...lessonsFrom('Real changes', await runPairs(lab, pairs, extras), REAL_IMPORTANCE),
  ];
  const fitted: Record<string, number> = fitWeights(lessons, WEIGHTS);
  const source = readFileSync(WEIGHTS_FILE, 'utf8');
  writeFileSync(
    WEIGHTS_FILE,
    source.replace(/^ {2}(\w+): [-\d.]+/gm, (_, name) => `  ${name}: ${fitted[name]}`),
  );
  console.log(fitted);
} finally {
  await lab.close();
}
