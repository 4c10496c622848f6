import { type Outcome, shareOf, sharesOf, TARGETS, type Verdict } from './outcome.ts';

const VERDICTS: Verdict[] = ['right', 'near', 'wrong', 'lost'];
const CONFIDENCE_STEPS = [0, 0.8, 0.95, 0.99, 1];

const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

function printRow(name: string, cells: (string | number)[]): void {
  console.log(name.padEnd(20) + cells.map((cell) => `${cell}`.padStart(8)).join(''));
}

function printShares(name: string, outcomes: Outcome[]): void {
  const columns = (['verdict', 'baseline', 'basic'] as const).flatMap((method) =>
    VERDICTS.map((verdict) =>
      percent(
        shareOf(
          verdict,
          outcomes.map((outcome) => outcome[method]),
        ),
      ),
    ),
  );
  printRow(name, [outcomes.length, ...columns]);
}

function printCalibration(outcomes: Outcome[]): void {
  printRow('confidence', ['pins', 'mean', 'right']);
  for (const [step, high] of CONFIDENCE_STEPS.slice(1).entries()) {
    const low = CONFIDENCE_STEPS[step] ?? 0;
    const band = outcomes.filter(
      ({ confidence, state }) => state !== 'orphaned' && confidence > low && confidence <= high,
    );
    const mean = band.reduce((sum, { confidence }) => sum + confidence, 0) / band.length;
    const right = shareOf(
      'right',
      band.map(({ verdict }) => verdict),
    );
    if (band.length) printRow(`  ${low} to ${high}`, [band.length, percent(mean), percent(right)]);
  }
}

export function report(title: string, outcomes: Outcome[]): void {
  if (!outcomes.length) return;
  console.log(`\n${title}`);
  console.log(
    ' '.repeat(31) +
      ['margo', 'css-selector-generator alone', 'margo, basic fields only']
        .map((it) => it.padEnd(32))
        .join(''),
  );
  printRow('', ['cases', ...VERDICTS, ...VERDICTS, ...VERDICTS]);
  for (const kind of [...new Set(outcomes.map((it) => it.kind))].sort()) {
    printShares(
      kind,
      outcomes.filter((outcome) => outcome.kind === kind),
    );
  }
  printShares('all', outcomes);
  const { right, wrong, wrongAmongExact } = sharesOf(outcomes);
  const isMet = right >= TARGETS.right && wrong <= TARGETS.wrong && wrongAmongExact < TARGETS.wrongAmongExact;
  const exact = outcomes.filter(({ state }) => state === 'exact');
  const wrongCount = exact.filter(({ verdict }) => verdict === 'wrong').length;
  console.log(
    `Wrong among exact: ${wrongCount} of ${exact.length} (${percent(wrongAmongExact)}). Targets ${isMet ? 'met' : 'MISSED'}.`,
  );
  printCalibration(outcomes);
}

export function reportFailures(outcomes: Outcome[]): void {
  for (const { name, kind, verdict, state, confidence, detail } of outcomes) {
    if (detail) console.log(`${verdict} (${state}, ${confidence.toFixed(2)}) ${name}, ${kind}: ${detail}`);
  }
}
