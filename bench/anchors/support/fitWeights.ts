import type { Evidence } from '../../../packages/overlay/src/anchor/element/evidence.ts';
import type { Choice } from './outcome.ts';

export interface Lesson extends Choice {
  /** How many cases this one counts as. */
  importance: number;
}

const ROUNDS = 600;
const STEP = 0.1;
/** Pulls every weight towards one size. Signals that agree in these cases then share the load, as they may part in others. */
const RIDGE = 2;
const USUAL_SIZE = 1;
/** Every signal counts for something: on some page it is the only one that tells two elements apart. */
const MIN_SIZE = 0.3;

/**
 * Conditional logistic regression: makes the true candidate, or "gone", as likely as it can.
 * Each weight keeps its sign, so that agreement can never count against a candidate.
 */
export function fitWeights(lessons: Lesson[], start: Evidence): Evidence {
  const names = Object.keys(start) as (keyof Evidence)[];
  const rows = lessons.map(({ candidates }) =>
    candidates.map((evidence) => Float64Array.from(names, (name) => evidence[name])),
  );
  const parameters = names.map((name) => ({ sign: Math.sign(start[name]), momentum: 0, variance: 0 }));
  const weights = Float64Array.from(names, (name) => start[name]);

  for (let round = 1; round <= ROUNDS; round++) {
    const gradient = weights.map((weight, at) =>
      names[at] === 'prior' ? 0 : RIDGE * (weight - Math.sign(weight) * USUAL_SIZE),
    );
    for (const [at, { index, importance }] of lessons.entries()) {
      const candidates = rows[at] ?? [];
      const odds = candidates.map((values) => Math.exp(dot(values, weights)));
      const total = odds.reduce((sum, it) => sum + it, 1);
      for (const [candidate, values] of candidates.entries()) {
        addScaled(
          gradient,
          values,
          importance * ((odds[candidate] ?? 0) / total - Number(candidate === index)),
        );
      }
    }
    // Adam, with a step that shrinks to nothing.
    for (const [at, parameter] of parameters.entries()) {
      const slope = gradient[at] ?? 0;
      parameter.momentum = 0.9 * parameter.momentum + 0.1 * slope;
      parameter.variance = 0.99 * parameter.variance + 0.01 * slope ** 2;
      const next =
        (weights[at] ?? 0) -
        (STEP * (1 - round / ROUNDS) * parameter.momentum) / Math.sqrt(parameter.variance + 1e-9);
      weights[at] = parameter.sign * Math.max(MIN_SIZE, parameter.sign * next);
    }
  }
  return Object.fromEntries(names.map((name, at) => [name, Number(weights[at]?.toFixed(1))])) as Evidence;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let at = 0; at < a.length; at++) sum += (a[at] as number) * (b[at] as number);
  return sum;
}

function addScaled(sum: Float64Array, values: Float64Array, scale: number): void {
  for (let at = 0; at < sum.length; at++) sum[at] = (sum[at] as number) + scale * (values[at] as number);
}
