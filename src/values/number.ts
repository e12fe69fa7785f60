import { cached, numberFormat } from './intl.ts';
import { MAX_VALUE_LENGTH, plain } from './plain.ts';

export interface ReadNumber {
  /** The machine form, as text so that no digit is lost. */
  digits: string;
  /** It was written with a percent sign. */
  percent?: boolean;
  /** The currency sign or code that it was written with. */
  currency?: string;
}

export const MACHINE = /^[+-]?(\d+(\.\d+)?|\.\d+)(e[+-]?\d{1,3})?$/i;
const WRITTEN = /^(\D*?)((?:\B[.,])?\d(?:[\d.,' ]*\d)?)(?:[.,]-)?(\D*)$/;
/** Not the cent sign, whose amount is in another unit. */
const CURRENCY =
  /^(?!¢)([A-Z]{0,3}\p{Sc}[A-Z]{0,3}|(kr|zł|Kč|Ft|lei|R[spM]?|Fr|TL|руб|грн|лв)\.?|[円元원])$/u;
/** Groups of three, or of two before the last three as in India, with one separator throughout. */
const GROUPED = /^(\d*|[1-9]\d{0,2}(\D)(\d{3}\2)*\d{3}|[1-9]\d?(,\d\d)+,\d{3})$/;

export const decimalMarkOf = cached(
  (locale: string | undefined): string => plain(numberFormat(locale, {}).format(0.5))[1]!,
);

/** Intl has a name for a real code, and echoes any other. */
export const isCurrencyCode = (code: string): boolean =>
  /^[A-Z]{3}$/.test(code) &&
  !numberFormat('en', { style: 'currency', currency: code, currencyDisplay: 'name' })
    .format(1)
    .endsWith(code);

/**
 * Reads a number as people and servers write it; undefined unless the text is wholly one.
 * The locale settles only what can be read both ways (`1,234`). `decimalMark`, when it is known
 * from other values, settles that too and also outranks the machine form (`1.234`).
 */
export function readNumber(
  text: string,
  locale?: string,
  decimalMark?: string,
): ReadNumber | undefined {
  if (text.length > MAX_VALUE_LENGTH) return undefined;
  if (MACHINE.test(text) && !(decimalMark === ',' && GROUPED.test(text.replace(/^[+-]/, '')))) {
    return isFinite(+text) ? { digits: text } : undefined;
  }
  const signed = plain(text).replace(/,(?=\d+e[+-]?\d)/i, '.');
  if (signed !== text) return readNumber(signed, locale, decimalMark);
  const [, before, body, after] = WRITTEN.exec(text) ?? [];
  if (!body) return undefined;

  const affixes = `${before}#${after}`;
  const signs = affixes.replace(/[^-+()%#]/g, '');
  // In "$5 CAD" the code says which dollar.
  const currency = affixes.replace(/\p{Sc}(?=# [A-Z]{3}$)|[-+()%#]/gu, ' ').trim();
  if (!/^([-+]?(%#|#%?)|#%?-|\(#%?\)%?)$/.test(signs)) return undefined;
  const percent = signs.includes('%');
  if (currency && (percent || !(CURRENCY.test(currency) || isCurrencyCode(currency)))) {
    return undefined;
  }

  const [, whole, mark, fraction] = /^(.*)([.,])(\d+)$/.exec(body) ?? [];
  const canSplit = mark && !whole!.includes(mark) && GROUPED.test(whole!);
  const canGroup = GROUPED.test(body);
  const splits = canSplit && (!canGroup || mark === (decimalMark ?? decimalMarkOf(locale)));
  if (!splits && !canGroup) return undefined;
  const digits = (splits ? whole! : body).replace(/\D/g, '') + (splits ? '.' + fraction : '');
  return { digits: (/[-(]/.test(signs) ? '-' : '') + digits, percent, currency };
}
