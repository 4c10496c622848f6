const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const CLOCK =
  /(?:t|,? (?:at )?)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?([ap]m)? ?(?:z|utc|gmt)? ?(?:([+-])(\d\d):?(\d\d)?)?$/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /;
const EXAMPLE = 'write it like 2026-03-02T09:15:00Z';

type Day = [year: number, month: number, day: number];

function readDay(text: string): Day | null {
  const yearFirst = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/.exec(text) ?? /^(\d{4})(\d\d)(\d\d)$/.exec(text);
  if (yearFirst) return [Number(yearFirst[1]), Number(yearFirst[2]), Number(yearFirst[3])];

  const yearLast = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/.exec(text);
  if (yearLast) {
    const [first, second, year] = [Number(yearLast[1]), Number(yearLast[3]), Number(yearLast[4])];
    // No convention puts the month first between dots.
    if (yearLast[2] === '.' || first > 12 || first === second) return [year, second, first];
    if (second > 12) return [year, first, second];
    throw new Error(`"${text}" could be day/month or month/day; ${EXAMPLE}`);
  }

  const named =
    /^(?:(\d\d?)(?:st|nd|rd|th|\.)?[ -])?([a-z]{3,9})\.?(?: (\d\d?)(?:st|nd|rd|th)?)?,?[ -](\d{4})$/.exec(
      text,
    );
  const month = MONTHS.indexOf(named?.[2]?.slice(0, 3) ?? '') + 1;
  return named && month ? [Number(named[4]), month, Number(named[1] ?? named[3])] : null;
}

function millisecondsIntoDay(clock: RegExpExecArray): number {
  const [, hours, minutes, seconds = 0, fraction = '0', half, sign, zoneHours = 0, zoneMinutes = 0] = clock;
  if (Number(hours) > 24 || Number(minutes) > 59 || Number(seconds) > 60) return Number.NaN;
  const hour = half ? (Number(hours) % 12) + (half === 'pm' ? 12 : 0) : Number(hours);
  const offset = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  const wholeSeconds = (hour * 60 + Number(minutes) - offset) * 60 + Number(seconds);
  return wholeSeconds * 1000 + Number(fraction.padEnd(3, '0').slice(0, 3));
}

export function formatTime(milliseconds: number): string {
  return new Date(milliseconds).toISOString().replace('.000Z', 'Z');
}

/** Brings the spellings of `date`, `git log`, JavaScript and compact ISO 8601 into the order day, clock, zone. */
function tidy(written: string): string {
  return written
    .trim()
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(WEEKDAY, '')
    .replace(/(?<=[+-]\d{4}) \([a-z ]+\)$/, '')
    .replace(/^([a-z]{3} \d\d?) (\d\d:\d\d:\d\d(?: [ap]m)?(?: utc| gmt)?) (\d{4})/, '$1 $3 $2')
    .replace(/^(\d{8})t(\d\d)(\d\d)(\d\d)/, '$1t$2:$3:$4');
}

/** Any common spelling, as ISO 8601. A time with no zone is UTC, so that every clone reads it alike. */
export function parseTime(written: string): string {
  const text = tidy(written);
  const clock = CLOCK.exec(text);
  const day = readDay(clock ? text.slice(0, clock.index) : text);
  const midnight = day ? Date.UTC(day[0], day[1] - 1, day[2]) : Number.NaN;
  const time = midnight + (clock ? millisecondsIntoDay(clock) : 0);
  if (!day || Number.isNaN(time) || new Date(midnight).getUTCMonth() !== day[1] - 1) {
    throw new Error(`"${written}" is not a date; ${EXAMPLE}`);
  }
  return formatTime(time);
}

/** An unknown time sorts before every other. */
export function timeValue(time: string | undefined): number {
  return time ? Date.parse(time) : 0;
}

/** Now, or just after `previous` if a teammate's clock runs ahead: a change must outrank what it saw. */
export function timeAfter(previous: string | undefined, now: number): string {
  return formatTime(Math.max(now, timeValue(previous) + 1));
}
