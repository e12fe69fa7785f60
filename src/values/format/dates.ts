import { readDate, type ReadDate } from '../date.ts';
import { cached, dateFormat } from '../intl.ts';
import type { FormatOptions, Formatter } from './types.ts';

const DAY = 864e5;

/** A date in writing, or a timestamp: said to be one by `type`, or too long to be anything else. */
export function readMoment(
  text: string,
  { locale, type = '' }: FormatOptions,
): ReadDate | undefined {
  const unit = /^(unix|timestamp|seconds)$/.test(type) ? 1000 : /^m(s|illi)/.test(type) ? 1 : 0;
  if ((unit ? /^-?\d+(\.\d+)?$/ : /^\d{9,13}(\.\d+)?$/).test(text)) {
    const time = +text * (unit || (+text < 1e11 ? 1000 : 1));
    // Beyond the year 9999 it is in another unit than it was said to be.
    return Math.abs(time) < 2534e11 ? { time, kind: 'instant' } : undefined;
  }
  const date = readDate(text, locale);
  // Where Thai or Persian years are counted, one that is four centuries off is not Gregorian.
  const isFar = date && Math.abs(date.time) > 13e12;
  return isFar && dateFormat(locale, {}).resolvedOptions().calendar !== 'gregory'
    ? undefined
    : date;
}

/** The digits that a clock in the zone shows at an instant, as a time in UTC. */
function wallClock(time: number, timeZone?: string): number {
  const style = {
    timeZone,
    hourCycle: 'h23',
    weekday: 'short',
    hour: 'numeric',
    minute: 'numeric',
    second: 'numeric',
  } as const;
  const [weekday, hour, minute, second] = dateFormat('en', style).format(time).split(/\W+/);
  const utc = new Date(time);
  const days = (('SunMonTueWedThuFriSat'.indexOf(weekday!) / 3 - utc.getUTCDay() + 8) % 7) - 1;
  return utc.setUTCHours(+hour! + 24 * days, +minute!, +second!);
}

function byPattern({ time, kind }: ReadDate, pattern: string, timeZone?: string): string {
  const iso = new Date(kind === 'instant' ? wallClock(time, timeZone) : time).toISOString();
  const [YYYY, MM, DD, HH, mm, ss] = iso.match(/\d+/g)!;
  const values: Record<string, string | undefined> = {
    YYYY,
    YY: YYYY.slice(-2),
    MM,
    DD,
    HH,
    mm,
    ss,
  };
  return pattern.replace(
    /\[(.*?)]|YYYY|YY|MM|DD|HH|mm|ss/g,
    (token, literal?: string) => literal ?? values[token]!,
  );
}

const calendar =
  (
    isoPattern: string,
    styleOf: (options: FormatOptions) => string | undefined,
    intlStyle: (style: 'short', options: FormatOptions) => Intl.DateTimeFormatOptions,
  ): Formatter =>
  (text, options) => {
    const moment = readMoment(text, options);
    if (!moment || (moment.dayless && isoPattern[0] === 'Y')) return undefined;
    const { locale, timeZone, pattern, hourCycle } = options;
    const style = styleOf(options) ?? (pattern ? 'custom' : 'short');
    if (style === 'iso' || style === 'custom') {
      return byPattern(moment, (style === 'custom' && pattern) || isoPattern, timeZone);
    }
    const intl = intlStyle(style as 'short', options);
    const isZoned = moment.kind === 'instant';
    // The long styles name a zone, and this value has none.
    if (!isZoned && /long|full/.test(intl.timeStyle ?? '')) intl.timeStyle = 'medium';
    return dateFormat(locale, {
      ...intl,
      hourCycle: hourCycle as 'h23',
      timeZone: isZoned ? timeZone : 'UTC',
    })
      .format(moment.time)
      .replace(/\u202f/g, ' ');
  };

const relativeFormat = cached(
  (locale: string | undefined, numeric: 'auto' | 'always') =>
    new Intl.RelativeTimeFormat(locale, { numeric }),
);

const relative: Formatter = (text, options) => {
  const moment = readMoment(text, options);
  if (!moment || moment.dayless) return undefined;
  const { time, kind } = moment;
  let now = kind === 'instant' ? Date.now() : wallClock(Date.now(), options.timeZone);
  if (kind === 'day') now -= now % DAY;

  const [from, to] = [time, now].sort((a, b) => a - b).map((value) => new Date(value)) as [
    Date,
    Date,
  ];
  const months =
    (to.getUTCFullYear() - from.getUTCFullYear()) * 12 +
    (to.getUTCMonth() - from.getUTCMonth()) -
    +(to.getUTCDate() < from.getUTCDate());
  const distance = +to - +from;
  // Whole units, with some slack so that "in 3 days" does not become 2 a moment after it is written.
  const whole = (unit: number): number => Math.floor(distance / unit + 0.05);
  const amounts = [
    [Math.floor(months / 12), 'year'],
    [months, 'month'],
    [whole(DAY), 'day'],
    [whole(36e5), 'hour'],
    [whole(6e4), 'minute'],
    [whole(1000), 'second'],
  ] as const;
  const [amount, unit] = amounts.find(([count]) => count) ?? amounts[kind === 'day' ? 2 : 5];
  // "Yesterday" and "last month" are claims about the calendar, which a length of time cannot make.
  const numeric = !amount || (kind === 'day' && distance === DAY) ? 'auto' : 'always';
  return relativeFormat(options.locale, numeric).format(time < now ? -amount : amount, unit);
};

export const dateFormats: Record<string, Formatter> = {
  date: calendar(
    'YYYY-MM-DD',
    (options) => options.dateFormat,
    (dateStyle) => (dateStyle === 'short' ? {} : { dateStyle }),
  ),
  time: calendar(
    'HH:mm:ss',
    (options) => options.timeFormat,
    (timeStyle) => ({ timeStyle }),
  ),
  datetime: calendar(
    'YYYY-MM-DDTHH:mm:ss',
    (options) => options.dateFormat,
    (dateStyle, { timeFormat = '' }) => ({
      dateStyle,
      timeStyle: /^(medium|long|full)$/.test(timeFormat) ? (timeFormat as 'long') : 'short',
    }),
  ),
  relative,
};
