import { t } from './t.ts';
import { language } from './translator.ts';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

const formats = new Map<string, [Intl.RelativeTimeFormat, Intl.DateTimeFormat]>();

/** Making a format takes far longer than using one, and the language can change. */
function currentFormats(): [Intl.RelativeTimeFormat, Intl.DateTimeFormat] {
  const made = formats.get(language) ?? [
    // Outside English the narrow style can be cryptic: German has "vor 5 m".
    new Intl.RelativeTimeFormat(language, { style: language.startsWith('en') ? 'narrow' : 'short' }),
    new Intl.DateTimeFormat(language, { dateStyle: 'medium' }),
  ];
  formats.set(language, made);
  return made;
}

/** "5m ago" within a week, then the date. Empty when the file gives no usable time. */
export function relativeTime(iso: string, now: number = Date.now()): string {
  const then = Date.parse(iso);
  if (Number.isNaN(then)) return '';
  const [relative, absolute] = currentFormats();
  const age = now - then;
  if (age < MINUTE) return t('time.now');
  if (age < HOUR) return relative.format(-Math.floor(age / MINUTE), 'minute');
  if (age < DAY) return relative.format(-Math.floor(age / HOUR), 'hour');
  return age < 7 * DAY ? relative.format(-Math.floor(age / DAY), 'day') : absolute.format(then);
}
