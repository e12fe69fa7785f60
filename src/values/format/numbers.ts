import { cached, numberFormat } from '../intl.ts';
import { decimalMarkOf, isCurrencyCode, readNumber, type ReadNumber } from '../number.ts';
import type { FormatOptions, Formatter } from './types.ts';

/** `$`, `kr` and their like belong to many currencies, and leave the choice to the option. */
const SIGNS: Record<string, string | undefined> = {
  '€': 'EUR',
  '£': 'GBP',
  '¥': 'JPY',
  円: 'JPY',
  '₹': 'INR',
  '₩': 'KRW',
  '₽': 'RUB',
  R$: 'BRL',
  zł: 'PLN',
};

/** The code of the currency that a sign or a code names for certain. In Chinese, ¥ is the yuan. */
export const currencyNamed = (sign?: string, locale = ''): string | undefined =>
  sign && !(sign === '¥' && locale.startsWith('zh'))
    ? (SIGNS[sign] ?? (isCurrencyCode(sign) ? sign : undefined))
    : undefined;

const currencyOf = (number: ReadNumber, { currency, locale }: FormatOptions): string | undefined =>
  currency || currencyNamed(number.currency, locale);

export const minorDigits = cached(
  (currency: string) =>
    numberFormat('en', { style: 'currency', currency }).resolvedOptions().maximumFractionDigits!,
);

/** Multiplies by a power of ten without passing through a float. */
export function shift(digits: string, places: number): string {
  const [mantissa, exponent = 0] = digits.split(/e/i);
  return `${mantissa}e${+exponent + places}`;
}

const fixed = (decimals?: number): Intl.NumberFormatOptions => ({
  minimumFractionDigits: decimals,
  maximumFractionDigits: decimals,
});

function show(
  digits: string | number,
  locale: string | undefined,
  options: Intl.NumberFormatOptions,
  symbol?: string,
): string {
  const format = numberFormat(locale, options);
  // Intl is quicker with a float, and exact with a decimal string, though its types do not say so.
  let value = ((digits as string).length < 16 ? +digits : digits) as number;
  if (value <= 0 && format.format(value) === format.format(-0)) value = 0;
  if (symbol === undefined) return format.format(value);
  const parts = format.formatToParts(value);
  const text = parts
    .map((part) => (part.type === 'currency' ? symbol : part.value))
    .join('')
    .trim();
  // The space in "USD 5" belongs to the code, and not to a sign in its place.
  const hasCode = /[A-Z]\s\d/.test(parts.map((part) => part.value).join(''));
  return hasCode ? text.replace(/(\p{Sc})\s/u, '$1') : text;
}

/** A formatter of numbers, after `cents` and percentages are converted. */
export const numeric =
  (
    format: (digits: string, options: FormatOptions, number: ReadNumber) => string | undefined,
  ): Formatter =>
  (text, options) => {
    const number = readNumber(text, options.locale);
    if (!number) return undefined;
    const isCents = options.type === 'cents' || options.type === 'pennies';
    // With a currency sign it is in the major unit already.
    const places = isCents && !number.currency && minorDigits(options.currency || 'USD');
    return format(places ? shift(number.digits, -places) : number.digits, options, number);
  };

const DISPLAYS = new Map(
  (['symbol', 'narrowSymbol', 'code', 'name'] as const).map((name) => [name.toLowerCase(), name]),
);

const money = (currencySign?: 'accounting'): Formatter =>
  numeric((digits, options, number) => {
    const currency = currencyOf(number, options);
    // A sign that names no one currency stays, and does not become US dollars.
    const sign = currency ? '' : number.currency;
    const symbol = `${options.symbol ?? true}`;
    const choice = symbol.toLowerCase();
    const display = DISPLAYS.get(choice);
    if (number.percent || (display && sign && sign !== '$')) return undefined;
    const own = choice === 'true' ? sign || undefined : symbol.replace(/^(false|none)$/i, '');
    const style = {
      style: 'currency',
      currency: currency ?? 'USD',
      currencySign,
      // A word, like a code, is set off from the digits.
      currencyDisplay: display ?? (sign && own && !/\p{Sc}/u.test(own) ? 'code' : undefined),
      minimumFractionDigits: options.decimals,
      maximumFractionDigits: options.decimals,
    } as const;
    return show(digits, options.locale, style, display ? undefined : own);
  });

/** Steps up through the units, once more when rounding reaches the next one. */
function scaled(
  value: number,
  base: number,
  units: string[],
  decimals: number,
  locale?: string,
): string {
  let step = 0;
  while (step < units.length - 1 && +Math.abs(value).toFixed(decimals) >= base) {
    value /= base;
    step++;
  }
  return (
    show(value, locale, step ? fixed(decimals) : { maximumFractionDigits: decimals }) + units[step]!
  );
}

export const numberFormats: Record<string, Formatter> = {
  currency: money(),
  accounting: money('accounting'),

  number: numeric((digits, { locale, decimals }) =>
    show(digits, locale, { ...fixed(decimals), maximumFractionDigits: decimals ?? 2 }),
  ),

  percent: numeric((digits, { locale, decimals = 0, type }, { percent, currency }) =>
    currency
      ? undefined
      : show(percent || type === 'percentage' ? shift(digits, -2) : digits, locale, {
          style: 'percent',
          ...fixed(decimals),
        }),
  ),

  scientific: numeric((digits, { locale, decimals = 2 }) =>
    show(digits, 'en', { notation: 'scientific', ...fixed(decimals) })
      .replace(/E(-?)/, (_, minus: string) => 'e' + (minus || '+'))
      .replace('.', decimalMarkOf(locale)),
  ),

  abbreviated: numeric((digits, { locale, decimals = 1 }) =>
    scaled(+digits, 1000, ['', ...'KMBT'], decimals, locale),
  ),

  compact: numeric((digits, { locale, decimals }) =>
    show(digits, locale, { notation: 'compact', compactDisplay: 'long', ...fixed(decimals) }),
  ),

  filesize: numeric((digits, { locale, decimals = 2, binary, type = '' }) => {
    const base = binary ? 1024 : 1000;
    const bytes = +digits * base ** (['kb', 'mb', 'gb'].indexOf(type) + 1);
    const units = [...'KMGTPE'].map((unit) => ` ${unit}${binary ? 'i' : ''}B`);
    return scaled(bytes, base, [' B', ...units], decimals, locale);
  }),

  fraction: numeric((digits, { locale, denominator }) => {
    const value = Math.abs(+digits);
    const rest = value % 1;
    const simplest = (most: number, slack: number): number | undefined => {
      for (let over = 1; over <= most; over++) {
        if (Math.abs(Math.round(rest * over) / over - rest) < slack) return over;
      }
      return undefined;
    };
    // 0.333 is 1/3, but 0.01 is 1/100 although 1/96 also agrees to three decimals.
    const over = denominator ?? simplest(16, 5e-4) ?? simplest(1000, 1e-9) ?? simplest(2000, 5e-4)!;
    const parts = Math.round(rest * over);
    const whole = Math.floor(value) + +(parts === over);
    const text = [whole && show(whole, locale, {}), parts % over && `${parts}/${over}`]
      .filter(Boolean)
      .join(' ');
    return text ? (+digits < 0 ? '-' : '') + text : '0';
  }),
};
