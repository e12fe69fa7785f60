import { plain } from '../plain.ts';
import type { Formatter } from './types.ts';

export const US_PHONE =
  /^(?:\+?1[ .-]?)?\(?([1-9]\d\d)\)?[ .-]*(\d{3})[ .-]*(\d{4})( ?(?:x|ext\.?) ?\d+)?$/i;

export function isPhoneNumber(text: string): boolean {
  const digits = text.replace(/\D/g, '').length;
  return digits > 6 && digits < 18 && /^\(?\+?[\d ()./-]+$/.test(text);
}

const PHONE_STYLES: Record<string, string | undefined> = {
  'us-dash': '$1-$2-$3$4',
  'us-dot': '$1.$2.$3$4',
  intl: '+1 $1 $2 $3$4',
};

/** Takes its own output too, which is all that a snapshot holds. */
const masked =
  (shape: RegExp, stars: string, groups: RegExp): Formatter =>
  (text, { mask = true }) => {
    const digits = plain(text).replace(/[ -]/g, '');
    if (!shape.test(digits)) return undefined;
    return mask ? stars + digits.slice(-4) : digits.match(groups)!.join('-');
  };

type Segmenter = new () => { segment(text: string): Iterable<{ segment: string }> };

export const textFormats: Record<string, Formatter> = {
  phone(written, { phoneFormat = '' }) {
    const text = plain(written);
    if (US_PHONE.test(text))
      return text.replace(US_PHONE, PHONE_STYLES[phoneFormat] ?? '($1) $2-$3$4');
    return isPhoneNumber(text) ? written : undefined;
  },

  ssn: masked(/^[\d*]{5}\d{4}$/, '***-**-', /^...|....$|../g),
  creditcard: masked(/^[\d*]{8,15}\d{4}$/, '****-****-****-', /.{1,4}/g),

  uppercase: (text, { locale }) => text.toLocaleUpperCase(locale),
  lowercase: (text, { locale }) => text.toLocaleLowerCase(locale),

  // Capitals within a word are kept (McDonald) unless the whole text is in capitals.
  capitalize: (text, { locale }) =>
    (/\p{Ll}/u.test(text) ? text : text.toLocaleLowerCase(locale)).replace(
      /(^|[\s-])\p{P}?\p{L}/gu,
      (start) => start.toLocaleUpperCase(locale),
    ),

  truncate(text, { length = 50, suffix = '...' }) {
    const { Segmenter } = Intl as { Segmenter?: Segmenter };
    const characters: string[] = [];
    for (const each of Segmenter ? new Segmenter().segment(text) : text) {
      const character = typeof each === 'string' ? each : each.segment;
      // A template's line break and indentation show as one space.
      if (!character.trim() && !characters[characters.length - 1]!.trim()) {
        characters[characters.length - 1] += character;
      } else if (characters.push(character) > length) {
        return characters.slice(0, Math.max(0, length - [...suffix].length)).join('') + suffix;
      }
    }
    return text;
  },
};
