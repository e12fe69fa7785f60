import { readDate } from './date.ts';
import { decimalMarkOf, readNumber } from './number.ts';
import { splitUnits } from './units.ts';

/** A cell's text, or a number when the page gave it in machine form. */
export type CellValue = string | number;

/** What a cell sorts by: a number, text that is not one, or undefined for a blank. */
export type SortKey = number | string | undefined;

export interface ColumnKeys {
  /** In a column of numbers or dates, text follows them in both directions. */
  type: 'number' | 'date' | 'string';
  keys: SortKey[];
}

const SAMPLE_SIZE = 10;
/** In a column that is declared to hold numbers, a unit or a word beside one is passed over. */
const NUMBER_WITHIN = /(\B[-−])?\d+([.,]\d+)*/;
const MONTH_AND_YEAR = /^\D+\d{4}$/;
/** One number among words, and perhaps a time. */
const DAY_AND_MONTH = /^\D*\d\d?(\D*$|\D+\d\d?(:| ?[ap]))/i;
const LEAP_YEAR = 2000;
/** `1.2.10` could be a date, but not in a column with this. */
const VERSION = /^\d\d?\.\d+\.\d$/;
const PLACEHOLDER = /^([\p{Pd}−?.… ]*|n[/.]a\.?|tb[ad])$/iu;

/** The first answer that a value gives. A number needs no convention, so it gives none. */
function evidence(
  values: readonly CellValue[],
  ask: (text: string) => string | false | undefined,
): string | undefined {
  for (const value of values) {
    const answer = typeof value === 'string' && ask(value);
    if (answer) return answer;
  }
  return undefined;
}

/** `1,234` can be read both ways. `1,5`, `0,125`, `1.234,567` and `1.234.567` cannot. */
function decimalMarkIn(text: string): string | false | undefined {
  const [, whole, mark, last] = /(\d[\d.,]*)([.,])(\d+)\D*$/.exec(text) ?? [];
  if (!mark) return undefined;
  if (whole!.includes(mark)) return last!.length === 3 && (mark === ',' ? '.' : ',');
  return (last!.length !== 3 || !/^[1-9]\d{0,2}$/.test(whole!)) && mark;
}

function dateOrderIn(text: string): string | false {
  const [, first = 0, second = 0] = /^\D*(\d\d?)[./-] ?(\d\d?)[./-]/.exec(text) ?? [];
  return +first > 12 ? 'dmy' : +second > 12 && 'mdy';
}

/** A month is its first day, and a day without a year is one of this year. */
function timeOf(text: string, locale: string, order?: string): number | undefined {
  const date = readDate(MONTH_AND_YEAR.test(text) ? '1 ' + text : text, locale, order);
  if (date || !DAY_AND_MONTH.test(text)) return date?.time;
  // By way of a leap year, so that February 29 has a place.
  const day = readDate(`${LEAP_YEAR} ${text}`, locale);
  return day && day.time - Date.UTC(LEAP_YEAR, 0) + Date.UTC(new Date().getFullYear(), 0);
}

/**
 * Reads a column. Unless `declared` names its type, that is the type of most of its first ten
 * values. Its decimal mark and date order come from the first value that leaves no doubt.
 */
export function readKeys(
  values: readonly CellValue[],
  locale: string,
  declared?: string | null,
): ColumnKeys {
  const [amounts, factors] = ((declared ?? 'number') === 'number' && splitUnits(values)) || [];
  const { type, keys = [] } = amounts ? readPlainKeys(amounts, locale, declared) : {};
  // Seats such as `1A` and `2B` are no quantities, so one other word leaves the units unread.
  return type === 'number' && !keys.some((key) => typeof key === 'string')
    ? { type, keys: keys.map((key, at) => key && +key * factors![at]!) }
    : readPlainKeys(values, locale, declared);
}

function readPlainKeys(
  values: readonly CellValue[],
  locale: string,
  declared?: string | null,
): ColumnKeys {
  const isBlank = (value: CellValue): boolean =>
    typeof value === 'string' && PLACEHOLDER.test(value);
  // Distinct values, so that a placeholder which we do not know cannot outvote the data.
  const distinct = new Set<CellValue>();
  values.some((value) => !isBlank(value) && distinct.add(value).size === SAMPLE_SIZE);
  const sample = [...distinct];

  for (const type of ['number', 'date'] as const) {
    if (declared && declared !== type) continue;
    const isDate = type === 'date';
    const read = (value: CellValue, convention?: string): number | undefined => {
      if (typeof value === 'number') return value;
      if (isDate) return timeOf(value, locale, convention);
      const number =
        readNumber(value, locale, convention) ??
        (declared
          ? readNumber(NUMBER_WITHIN.exec(value)?.[0] ?? '', locale, convention)
          : undefined);
      return number && +number.digits;
    };
    const ask = isDate ? dateOrderIn : decimalMarkIn;
    const fits = (value: CellValue): boolean => read(value, evidence([value], ask)) !== undefined;
    if (!declared && sample.filter(fits).length * 2 <= sample.length) continue;
    if (!declared && isDate && values.some((value) => VERSION.test(value as string))) continue;

    const convention =
      evidence(values, (text) => ask(text) && fits(text) && ask(text)) ??
      (isDate ? undefined : decimalMarkOf(locale));
    const keys = values.map((value) =>
      isBlank(value) ? undefined : (read(value, convention) ?? value),
    );
    return { type, keys };
  }
  return { type: 'string', keys: values.map((value) => (isBlank(value) ? undefined : `${value}`)) };
}
