// strftime(3) in the C locale, with glibc's flags and widths.

const DAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday'.split(' ');
const MONTHS =
  'January February March April May June July August September October November December'.split(
    ' ',
  );
const DAY = 86_400_000;

const COMPOSITES: Record<string, string> = {
  c: '%a %b %e %H:%M:%S %Y',
  D: '%m/%d/%y',
  F: '%Y-%m-%d',
  r: '%I:%M:%S %p',
  R: '%H:%M',
  T: '%H:%M:%S',
  x: '%m/%d/%y',
  X: '%H:%M:%S',
};

function dayOfYear(date: Date): number {
  return (
    (Date.UTC(date.getFullYear(), date.getMonth(), date.getDate()) -
      Date.UTC(date.getFullYear(), 0)) /
    DAY
  );
}

/** The Thursday of a week decides its ISO year and number. */
function thursdayOf(date: Date): Date {
  return new Date(
    date.getFullYear(),
    date.getMonth(),
    date.getDate() + 3 - ((date.getDay() + 6) % 7),
  );
}

function zoneOffset(date: Date): string {
  const minutes = Math.abs(date.getTimezoneOffset());
  return (
    (date.getTimezoneOffset() > 0 ? '-' : '+') +
    String(Math.floor(minutes / 60) * 100 + (minutes % 60)).padStart(4, '0')
  );
}

/**
 * The time zone's abbreviation, such as `CET`. Each locale of `Intl` knows only those of its own
 * region, so several are tried.
 */
function zoneName(date: Date): string {
  const names = ['en-US', 'en-GB', 'en-AU', 'en-IN', 'ja'].map((locale) =>
    new Intl.DateTimeFormat(locale, { timeZoneName: 'short' })
      .formatToParts(date)
      .find(({ type }) => type === 'timeZoneName'),
  );
  return (
    names.find((name) => /^[A-Z]+$/.test(name?.value ?? ''))?.value ??
    zoneOffset(date).replace(/00$/, '')
  );
}

type Conversion = (date: Date) => string | [value: number, width: number, pad?: ' '];

const CONVERSIONS: Record<string, Conversion> = {
  a: (date) => (DAYS[date.getDay()] ?? '').slice(0, 3),
  A: (date) => DAYS[date.getDay()] ?? '',
  b: (date) => (MONTHS[date.getMonth()] ?? '').slice(0, 3),
  h: (date) => (MONTHS[date.getMonth()] ?? '').slice(0, 3),
  B: (date) => MONTHS[date.getMonth()] ?? '',
  C: (date) => [Math.floor(date.getFullYear() / 100), 2],
  d: (date) => [date.getDate(), 2],
  e: (date) => [date.getDate(), 2, ' '],
  g: (date) => [thursdayOf(date).getFullYear() % 100, 2],
  G: (date) => [thursdayOf(date).getFullYear(), 1],
  H: (date) => [date.getHours(), 2],
  I: (date) => [date.getHours() % 12 || 12, 2],
  j: (date) => [dayOfYear(date) + 1, 3],
  k: (date) => [date.getHours(), 2, ' '],
  l: (date) => [date.getHours() % 12 || 12, 2, ' '],
  m: (date) => [date.getMonth() + 1, 2],
  M: (date) => [date.getMinutes(), 2],
  n: () => '\n',
  p: (date) => (date.getHours() < 12 ? 'AM' : 'PM'),
  P: (date) => (date.getHours() < 12 ? 'am' : 'pm'),
  s: (date) => [date.getTime() / 1000, 1, ' '],
  S: (date) => [date.getSeconds(), 2],
  t: () => '\t',
  u: (date) => [date.getDay() || 7, 1],
  U: (date) => [Math.floor((dayOfYear(date) + 7 - date.getDay()) / 7), 2],
  V: (date) => [Math.floor(dayOfYear(thursdayOf(date)) / 7) + 1, 2],
  w: (date) => [date.getDay(), 1],
  W: (date) => [Math.floor((dayOfYear(date) + 7 - ((date.getDay() + 6) % 7)) / 7), 2],
  y: (date) => [date.getFullYear() % 100, 2],
  Y: (date) => [date.getFullYear(), 1],
  z: zoneOffset,
  Z: zoneName,
  '%': () => '%',
};

export function strftime(format: string, date: Date): string {
  return format.replace(
    /%([-_0^#]*)(\d{0,3})[EO]?([^])/g,
    (whole, flags: string, width: string, letter: string) => {
      const composite = COMPOSITES[letter];
      const result = composite ? strftime(composite, date) : CONVERSIONS[letter]?.(date);
      if (result === undefined) return whole;
      const chosenPad = flags.includes('0') ? '0' : flags.includes('_') ? ' ' : undefined;
      if (typeof result === 'string')
        return (flags.includes('^') ? result.toUpperCase() : result).padStart(
          Number(width),
          chosenPad,
        );
      const [value, usualWidth, pad = '0'] = result;
      return flags.includes('-')
        ? String(value).padStart(Number(width))
        : String(value).padStart(Math.max(Number(width), usualWidth), chosenPad ?? pad);
    },
  );
}
