export type Measurement = () => Promise<number>;

const WARM_UP_SHARE = 0.2;

export async function timed(task: () => unknown): Promise<number> {
  const start = performance.now();
  await task();
  return performance.now() - start;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN;
}

/** Takes the two measurements in turns, so that load on the machine hits both, and prints their medians' ratio. */
export async function compare(
  title: string,
  targetRatio: number,
  rounds: number,
  { margo, baseline }: { margo: Measurement; baseline: Measurement },
): Promise<void> {
  const samples: [number, number][] = [];
  for (let round = -Math.ceil(rounds * WARM_UP_SHARE); round < rounds; round++) {
    const sample: [number, number] = [await margo(), await baseline()];
    if (round >= 0) samples.push(sample);
  }
  const [ours, plain] = [median(samples.map(([time]) => time)), median(samples.map(([, time]) => time))];
  const ratio = ours / plain;
  const verdict = ratio <= targetRatio ? 'met' : 'MISSED';
  console.log(title);
  console.log(
    `  ${ours.toFixed(2)} ms against ${plain.toFixed(2)} ms: ${ratio.toFixed(2)}x (at most ${targetRatio}x: ${verdict})`,
  );
}
