import { canonicalLocale } from '../intl.ts';
import { dateFormats } from './dates.ts';
import { duration } from './duration.ts';
import { numberFormats } from './numbers.ts';
import { textFormats } from './text.ts';
import type { FormatOptions, Formatter } from './types.ts';

export const formatters = new Map(
  Object.entries({ ...numberFormats, ...dateFormats, ...textFormats, duration }),
);

/** Adds a format, or replaces one. */
export function registerFormat(name: string, formatter: Formatter): void {
  formatters.set(name.toLowerCase(), formatter);
}

/**
 * Formats a value. One that cannot be read comes back as it is, as text.
 * Throws a RangeError for an unknown format, currency or time zone.
 */
export function format(
  name: string,
  value: string | number | bigint | Date | null | undefined,
  options: FormatOptions = {},
): string {
  const formatter = formatters.get(name.toLowerCase());
  if (!formatter) throw RangeError('unknown format ' + name);
  const text = (value instanceof Date && value.toJSON()) || String(value ?? '');
  const locale = canonicalLocale(options.locale);
  return (text.trim() && formatter(text.trim(), { ...options, locale })) ?? text;
}
