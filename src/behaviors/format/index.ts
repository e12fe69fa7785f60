import type { Behavior } from '../../core/behavior.ts';
import { moduleConfig } from '../../core/config.ts';
import { service } from '../../core/contracts/services.ts';
import { report, ValidationError } from '../../core/errors.ts';
import { localeOf } from '../../core/locale.ts';
import { byPosition } from '../../core/notation.ts';
import { register } from '../../core/start.ts';
import { format, registerFormat } from '../../values/format/index.ts';
import { formatText, isSmart } from './format.ts';

declare global {
  interface Window {
    FormatX: { format: typeof format; register: typeof registerFormat };
  }
}

const ORDER = ['currency', 'decimals', 'symbol'];

const FIELD = /^(input|textarea)$/;

const field = (): Promise<Behavior> => import('./field.ts').then(({ formatField }) => formatField);
const smart = (): Promise<Behavior> => service('sx').then(({ behavior }) => behavior);

register({
  prefix: 'fx',
  colon: { format: ORDER },
  // In `fmt-number-2` the currency's place is skipped.
  fromClass: (words) => byPosition(words.replace(/^\w+-(?=\d)/, '$&-'), '-', ['format', ...ORDER]),

  select(config, element) {
    if (config.format === undefined) return [];
    // In `number:2`, what stands in the currency's place can only be the decimals.
    if (config.currency && /^\d+$/.test(config.currency as string)) {
      // A number came from JSON, which outranks the colon.
      if (typeof config.decimals !== 'number') config.decimals = config.currency;
      delete config.currency;
    }
    if (isSmart(config.format)) return [smart];
    return [FIELD.test(element.localName) ? field : formatText];
  },

  setup() {
    window.FormatX = {
      format(name, value, options) {
        const locale = localeOf(document.documentElement, 'fx', options?.locale);
        try {
          return format(name, value, { ...moduleConfig('fx'), ...options, locale });
        } catch (error) {
          report(new ValidationError(String(error)), { module: 'fx' });
          return String(value);
        }
      },
      register(name, formatter) {
        registerFormat(name, formatter);
        void window.genx.rescan();
      },
    };
  },
});
