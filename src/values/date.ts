import { cached, dateFormat } from './intl.ts';
import { MAX_VALUE_LENGTH, plain } from './plain.ts';

export interface ReadDate {
  /** Milliseconds since the epoch. Without a zone, those of the same digits in UTC. */
  time: number;
  /** An `instant` has a zone. A `day`, a `wall`-clock date and time, and a bare `clock` have none. */
  kind: 'instant' | 'day' | 'wall' | 'clock';
  /** Only a time was written. With a zone it is today's, and without one on the first day of 1970. */
  dayless?: boolean;
}

const CLOCK =
  /(?:^|,? |T)(\d\d?)(?=:| ?[ap]\.? ?m)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)? ?(?:([ap])\.? ?m\.?)?/;
/** Rails puts the zone's name before its offset, and Go after. Either way the offset decides. */
const OFFSET = /(?:[A-Z]{3,4} ?)?([+-])(\d\d?):?([0-5]\d)?(?: [A-Z]{3,4}| [+-]\d+)?/;
const ZONE = /(Z|UTC?|GMT|[ECMP][SD]T)/;
/** A comment in RFC 2822, the region in Java, the monotonic clock in Go. */
const REMARK = / \(.*\)|\[.*]| m=\S+/;
const TIME = RegExp(
  `${CLOCK.source}(?: ?\\(?(?:${OFFSET.source}|${ZONE.source})\\)?(?:${REMARK.source})?)?$`,
  'i',
);
/** What may stand between the parts of a written date. */
const FILLER = /^(st|nd|rd|th|of|at|de|er|um|om|alle|a|las?|às?|г|[年月日년월일])$/;

/** Lower-case names of months (1 to 12) and weekdays (0), in full and short. */
const namesOf = cached((locale: string | undefined) => {
  const names = new Map([['sept', 9]]);
  for (const language of ['en', locale]) {
    for (const width of ['short', 'long'] as const) {
      for (let month = 12; month; month--) {
        // A month beside a day may be inflected. The firsts of the months cover every weekday.
        for (const options of [{ weekday: width, day: 'numeric' } as const, {}]) {
          const format = dateFormat(language, { ...options, month: width, calendar: 'gregory' });
          for (const { type, value } of format.formatToParts(new Date(2001, month - 1))) {
            const name = value.toLowerCase().replace('.', '');
            if (type === 'month') names.set(name, month);
            else if (type === 'weekday' && !names.has(name)) names.set(name, 0);
          }
        }
      }
    }
  }
  return names;
});

/** The order of a numeric date in a locale, such as `mdy`. */
const dateOrderOf = cached((locale: string | undefined): string =>
  dateFormat(locale, {})
    .formatToParts()
    .map(({ type }) => type[0])
    .join('')
    .replace(/[^dmy]/g, ''),
);

/** Year, month and day. */
function readDay(text: string, locale?: string, order?: string): string[] | undefined {
  const numbers: string[] = text.match(/\d+/g) ?? [];
  const iso = /^(\d{4})-?(\d\d)-?(\d\d)$/.exec(text);
  if (iso) return iso.slice(1);
  if (/[^\p{L}\p{M}\d ,./-]/u.test(text)) return undefined;

  let month = 0;
  for (const word of text.toLowerCase().match(/[\p{L}\p{M}]+(-feira)?/gu) ?? []) {
    const named = namesOf(locale).get(word);
    if (named === undefined && !FILLER.test(word)) return undefined;
    // In "mar, 5 nov" the first name is a weekday, but "Mar 5 - Nov 20" is a range.
    if (named && month && text.includes('-')) return undefined;
    month = named || month;
  }
  // So is "May 10-12".
  if (month && /(^| )\d\d? ?[-/] ?\d\d?\b/.test(text)) return undefined;
  const yearFirst = numbers[0]?.length === 4;
  if (month) numbers.splice(1, 0, `${month}`);
  else if (/^[\d ]*$|,/.test(text.replace(/^\D+/, ''))) return undefined;
  const parts = yearFirst ? 'ymd' : month ? 'dmy' : (order ?? dateOrderOf(locale));
  return numbers.length === 3 ? [...'ymd'].map((part) => numbers[parts.indexOf(part)]!) : undefined;
}

/**
 * Reads ISO 8601, SQL and RFC 2822 dates, month names in English or the locale's language, and
 * numeric dates in `order` (by default the locale's). Undefined unless the text is wholly a date.
 */
export function readDate(written: string, locale?: string, order?: string): ReadDate | undefined {
  if (written.length > MAX_VALUE_LENGTH) return undefined;
  const text = plain(written)
    .replace(/noon$/, '12pm')
    .replace(/midnight$/, '12am')
    .replace(/(T\d\d)(\d\d)(\d\d)/, '$1:$2:$3')
    // C and Java put the year last.
    .replace(/( \d\d:\d\d:.*)( \d{4})$/, '$2$1');
  const clock = TIME.exec(text);
  const dayText = text.slice(0, clock?.index);
  const [year = '', month, day] =
    (clock && !dayText ? ['1970', '1', '1'] : readDay(dayText, locale, order)) ?? [];
  if (!/^(\d\d){1,2}$/.test(year)) return undefined;

  const date = new Date(0);
  // Two-digit years turn at 69, as in POSIX.
  const century = year.length > 2 ? 0 : +year < 69 ? 2000 : 1900;
  date.setUTCFullYear(+year + century, +month! - 1, +day!);
  if (date.getUTCMonth() !== +month! - 1 || date.getUTCDate() !== +day!) return undefined;
  if (!clock) return { time: +date, kind: 'day' };

  // prettier-ignore
  const [, hour, minute = 0, second = 0, fraction = 0, half, sign, hoursOff = 0, minutesOff = 0, zone = ''] = clock;
  if (+hour! > (half ? 12 : 23) || +minute > 59 || +second > 59 || +hoursOff > 14) return undefined;
  // Outside ISO 8601, "9:00-10:30" is a range and not a time with an offset.
  if (!second && /[\dm.]-/i.test(clock[0]) && !/^[\d-]+[ T]\d\d:\d\d-/.test(written))
    return undefined;
  const american = 'ECMP'.indexOf(zone.toUpperCase()[0]!);
  const offsetMinutes = sign
    ? +(sign + 1) * (+hoursOff * 60 + +minutesOff)
    : american < 0
      ? 0
      : (american + (/D/i.test(zone) ? 4 : 5)) * -60;
  // The reader's offset in 1970 is not the one that it has now.
  if (!dayText && (zone || sign)) date.setTime(Date.now());
  const hours = half ? (+hour! % 12) + (/p/i.test(half) ? 12 : 0) : +hour!;
  const time = date.setUTCHours(
    hours,
    +minute - offsetMinutes,
    +second,
    +`${fraction}00`.slice(0, 3),
  );
  return { time, kind: zone || sign ? 'instant' : dayText ? 'wall' : 'clock', dayless: !dayText };
}
