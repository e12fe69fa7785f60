import { readDate } from '../../values/date.ts';
import { formatters } from '../../values/format/index.ts';
import { currencyNamed } from '../../values/format/numbers.ts';
import { isPhoneNumber, US_PHONE } from '../../values/format/text.ts';
import type { FormatOptions } from '../../values/format/types.ts';
import { readNumber } from '../../values/number.ts';
import { plain } from '../../values/plain.ts';

export interface Detection {
  type: string;
  /** 0 to 100. */
  confidence: number;
  /** The value, formatted as that type. */
  text: string;
}

type Guess = [confidence: number, text: string | undefined] | false | undefined;
type Detector = (text: string, options: FormatOptions) => Guess;

const MAX_LENGTH = 2048;
const CURRENCY_WORDS = /^(.+?) ?(dollar|euro|pound|yen|rupee)s?$/i;
const CODES: Record<string, string> = { d: 'USD', e: 'EUR', p: 'GBP', y: 'JPY', r: 'INR' };

const as = (name: string, text: string, options: FormatOptions): string | undefined =>
  formatters.get(name)!(text, options);

/** A guess at the type is no licence to round. */
const decimalsIn = (digits: string): number =>
  Math.min(20, /\.(\d+)/.exec(digits)?.[1]!.length ?? 0);

const DETECTORS: Record<string, Detector> = {
  email: (text) => /^[^\s@/:]+@([^\s@./]+\.)+\p{L}{2,}$/u.test(text) && [100, text],

  url: (text) => /^(https?:\/\/|www\.)[^\s./]\S*$/i.test(text) && [100, text],

  percentage(text, options) {
    const number = readNumber(text, options.locale);
    return (
      number?.percent && [
        100,
        as('percent', text, { decimals: decimalsIn(number.digits), ...options }),
      ]
    );
  },

  date(text, options) {
    const date = !/^\d+$/.test(text) && readDate(text, options.locale);
    if (!date || date.dayless) return false;
    // With a short year it could as well be a version or a part number.
    const isShort = !/\d{4}/.test(text);
    if (isShort && !/[/\p{L}]/u.test(text)) return false;
    const confidence = /^\d{4}-/.test(text) ? 98 : /\p{L}{3}/u.test(text) ? 90 : isShort ? 75 : 85;
    return [confidence, as(date.kind === 'day' ? 'date' : 'datetime', text, options)];
  },

  currency(text, options) {
    const [, amount = text, word] = CURRENCY_WORDS.exec(text) ?? [];
    const number = readNumber(amount, options.locale);
    if (!number || number.percent) return false;
    const sign = number.currency;
    const places = decimalsIn(number.digits);
    const currency = word
      ? CODES[word[0]!.toLowerCase()]
      : (currencyNamed(sign) ?? options.currency);
    const shown = as('currency', amount, {
      decimals: places > 2 ? places : undefined,
      ...options,
      currency,
    });
    if (word) return [85, shown];
    if (!sign) return places === 2 && [60, shown];
    // A sign such as `kr` or `C$` does not say which currency, and must not become dollars.
    return [/\p{Sc}/u.test(sign) ? 95 : 90, currency || sign === '$' ? shown : text];
  },

  phone(written, options) {
    const text = plain(written);
    const isUs = US_PHONE.test(text);
    if (!isUs && !(isPhoneNumber(text) && /^\+[^.]+$/.test(text))) return false;
    const confidence = text[0] === '+' ? 95 : text.includes('(') ? 90 : /\D/.test(text) ? 85 : 40;
    return [confidence, as('phone', written, options)];
  },

  number(text, options) {
    const number = readNumber(text, options.locale);
    if (!number || number.percent || number.currency || /e/i.test(text)) return false;
    const decimals = decimalsIn(number.digits);
    // Bare digits may be a year, a postal code or an id.
    const confidence = /^\d+$/.test(text) ? 50 : /\d\D\d{3}/.test(text) ? 85 : 80;
    return [confidence, as('number', text, { decimals, ...options })];
  },
};

export const TYPES = [...Object.keys(DETECTORS), 'text'];

/** The most likely of `types`. What is none of them is `text`, with no confidence. */
export function detect(text: string, options: FormatOptions = {}, types = TYPES): Detection {
  let best = { type: 'text', confidence: 0, text };
  for (const type of text.length > MAX_LENGTH ? [] : types) {
    const [confidence, shown] = DETECTORS[type]?.(text, options) || [0];
    if (confidence > best.confidence) best = { type, confidence, text: shown ?? text };
  }
  return best;
}
