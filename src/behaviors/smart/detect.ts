import { readDate } from '../../values/date.ts';
import { formatters } from '../../values/format/index.ts';
import { currencyNamed, minorDigits } from '../../values/format/numbers.ts';
import { isPhoneNumber, US_PHONE } from '../../values/format/text.ts';
import type { FormatOptions } from '../../values/format/types.ts';
import { decimalMarkOf, readNumber } from '../../values/number.ts';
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
const SIGNS: Record<string, string> = { d: '$', e: '€', p: '£', y: 'JPY', r: '₹' };
/** Currency codes that are more often something else. */
const COMMON_WORD = /^(ALL|CUP|PEN|PHP|TOP)$/;
const IP_ADDRESS = /^([12]?\d?\d\.){3}[12]?\d?\d$/;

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
    const [, bare, word] = CURRENCY_WORDS.exec(text) ?? [];
    const amount = word ? SIGNS[word[0]!.toLowerCase()]! + bare : text;
    const number = readNumber(amount, options.locale);
    if (!number || number.percent) return false;
    const sign = number.currency;
    const places = decimalsIn(number.digits);
    // The page's currency is meant only when it is written with this sign.
    const isPages = options.currency && as('currency', '0', options)!.includes(sign ?? '');
    const currency = isPages ? options.currency : currencyNamed(sign, options.locale);
    const decimals = places > minorDigits(currency ?? 'USD') ? places : undefined;
    const shown = as('currency', amount, { decimals, ...options, currency });
    if (word) return [85, shown];
    if (!sign) return places === 2 && [60, shown];
    const confidence = /\p{Sc}/u.test(sign) ? 95 : places < 2 && COMMON_WORD.test(sign) ? 60 : 90;
    // A sign such as `kr` or `C$` does not say which currency, and so not how many decimals.
    return [confidence, currency || sign === '$' ? shown : text];
  },

  phone(written, options) {
    const text = plain(written);
    const isUs = US_PHONE.test(text) && !/^\d+\.\d+$/.test(text);
    if (!isUs && !(isPhoneNumber(text) && /^\+[^.]+$/.test(text))) return false;
    const confidence = text[0] === '+' ? 95 : text.includes('(') ? 90 : /\D/.test(text) ? 85 : 40;
    return [confidence, as('phone', written, options)];
  },

  number(text, options) {
    const number = readNumber(text, options.locale);
    if (!number || number.percent || number.currency || /e/i.test(text)) return false;
    const decimals = decimalsIn(number.digits);
    // Bare digits may be a year, a postal code or an id, also in "(2024)" and "2024-".
    const isBare = /^\(?\d+[-)]?$/.test(text) || IP_ADDRESS.test(text);
    // On a German page, `1.234` may be the machine's or a person's.
    const local = readNumber(text, options.locale, decimalMarkOf(options.locale));
    const isUnsure = isBare || local?.digits !== number.digits;
    const confidence = isUnsure ? 50 : /\d\D\d{3}/.test(text) ? 85 : 80;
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
