import { InvalidArgumentError } from 'commander';

const UNIT_MS: Record<string, number> = {
  ms: 1,
  s: 1000,
  m: 60_000,
  h: 3_600_000,
  d: 86_400_000,
  w: 604_800_000,
};
/** Node's timers take a little under 25 days. */
const LONGEST_TIME_MS = 21 * 86_400_000;

/** Undefined unless it is a number with a unit. */
export function millisecondsOf(text: string): number | undefined {
  const [, amount, unit = ''] =
    /^(\d+(?:\.\d+)?) ?(ms|s(?=(?:ecs?|econds?)?$)|m(?=(?:ins?|inutes?)?$)|h(?=(?:ours?)?$)|d(?=(?:ays?)?$)|w(?=(?:eeks?)?$))/.exec(
      text.trim().toLowerCase(),
    ) ?? [];
  const unitMs = UNIT_MS[unit];
  return unitMs && Number(amount) * unitMs;
}

/** A bare number is seconds. */
export function parseDuration(text: string): number {
  const duration = millisecondsOf(text) ?? millisecondsOf(`${text}s`);
  if (duration && duration <= LONGEST_TIME_MS) return duration;
  throw new InvalidArgumentError('Give a time of up to three weeks, such as 90s, 30m or 2h.');
}

export function wholeNumberFrom(least: number): (text: string) => number {
  return (text) => {
    if (/^\d{1,9}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} up.`);
  };
}
