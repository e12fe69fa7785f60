import { cached, numberFormat } from '../intl.ts';
import { decimalMarkOf, MACHINE, readNumber, type ReadNumber } from '../number.ts';
import { plain } from '../plain.ts';
import { currencyNamed, minorDigits, numberFormats, shift } from './numbers.ts';
import type { FormatOptions } from './types.ts';

/** The options of a field that holds a number, with the name of its format in lower case. */
export type EntryOptions = FormatOptions & { format: string };

/** Past this many zeros, a number is better left with its exponent. */
const MAX_PADDING = 30;

export const isNumberFormat = (format: string): boolean =>
  Object.keys(numberFormats).includes(format);

const isMoney = (format: string): boolean => format === 'currency' || format === 'accounting';

/** A machine number as any server reads it: no exponent, plus sign or leading zero. */
function decimalText(digits: string): string {
  const [, sign, whole = '', fraction = '', exponent = '0'] =
    /^([+-]?)(\d*)\.?(\d*)(?:e(.+))?$/i.exec(digits)!;
  if (Math.abs(+exponent) > MAX_PADDING) return digits;
  const point = whole.length + +exponent;
  const all = '0'.repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, '0');
  const before = all.slice(0, Math.max(point, 0)).replace(/^0+/, '') || '0';
  const after = all.slice(Math.max(point, 0));
  const isNegative = sign === '-' && /[1-9]/.test(all);
  return `${isNegative ? '-' : ''}${before}${after && '.' + after}`;
}

/** The points and commas that the language writes in numbers. Austria has others for money. */
const marksOf = cached((locale: string | undefined): string =>
  [{}, { style: 'currency', currency: 'EUR' } as const]
    .flatMap((options) => numberFormat(locale, options).formatToParts(1234567.5))
    .filter(({ type }) => type === 'group' || type === 'decimal')
    .map(({ value }) => plain(value))
    .join(''),
);

/** In the person's language first. Undefined when that cannot tell 1200 from 1.2. */
function readTyped(text: string, locale?: string): ReadNumber | undefined {
  const own = decimalMarkOf(locale);
  const typed = plain(text);
  // On the way to `1,5` the text is `1,`.
  if (typed.endsWith(own))
    return readTyped(typed + '0', locale) && readTyped(typed.slice(0, -1), locale);
  const other = own === ',' ? '.' : ',';
  const number = readNumber(typed, locale, own);
  const isAmbiguous = number?.digits !== readNumber(typed, locale, other)?.digits;
  const isForeign = typed.includes(other) && !marksOf(locale).includes(other);
  return isAmbiguous && isForeign ? undefined : number;
}

/** Whether a typed sign or code stands for the field's currency. Nothing is converted. */
function isOwnCurrency(sign: string, { currency, locale, symbol }: EntryOptions): boolean {
  const code = currency || 'USD';
  const signOf = (currencyDisplay: 'symbol' | 'narrowSymbol'): string | undefined =>
    numberFormat(locale, { style: 'currency', currency: code, currencyDisplay })
      .formatToParts(1)
      .find(({ type }) => type === 'currency')?.value;
  const named = currencyNamed(sign, locale);
  if (named === code || sign === symbol) return true;
  const withoutDot = (text = ''): string => plain(text).replace(/\.$/, '');
  return [signOf('symbol'), signOf('narrowSymbol')].map(withoutDot).includes(withoutDot(sign));
}

/** In the unit that the field holds: `$1.50` is 150 cents, and `15%` is 0.15. */
function inOwnUnit(number: ReadNumber, options: EntryOptions): string | undefined {
  const { format, type, currency } = options;
  if (format === 'percent' ? number.currency : isMoney(format) && number.percent) return undefined;
  let places = 0;
  if (format === 'percent' && number.percent && type !== 'percentage') places = -2;
  if (number.currency && (type === 'cents' || type === 'pennies')) {
    places = minorDigits(currency || 'USD');
  }
  return decimalText(shift(number.digits, places));
}

/** The machine form of what a server or a script put in a number field; undefined for no number. */
export function readSentEntry(text: string, options: EntryOptions): string | undefined {
  const number = readNumber(text, options.locale);
  return number && (MACHINE.test(text) ? text : inOwnUnit(number, options));
}

/** The machine form of what a person typed into a number field; undefined for no number. */
export function readTypedEntry(text: string, options: EntryOptions): string | undefined {
  const number = readTyped(text, options.locale);
  const isOtherMoney =
    number?.currency && isMoney(options.format) && !isOwnCurrency(number.currency, options);
  return number && !isOtherMoney ? inOwnUnit(number, options) : undefined;
}

/** A machine number as a person edits it. It reads the same whether it counts as typed or sent. */
export const editableEntry = (digits: string, locale?: string): string =>
  decimalText(digits).replace('.', decimalMarkOf(locale));
