import { dateFormat } from '../../values/intl.ts';

function parseTimeZone(value: unknown): string | undefined {
  try {
    dateFormat('en', { timeZone: value as string });
    return value as string;
  } catch {
    return undefined;
  }
}

const STYLES = ['short', 'medium', 'long', 'full', 'iso', 'custom'] as const;

export const options = {
  /** The name of a built-in or registered format. */
  format: { type: 'string' },
  /** What the raw value is measured in. */
  type: {
    // prettier-ignore
    type: [
      'auto', 'cents', 'pennies', 'unix', 'timestamp', 'milliseconds', 'ms', 'seconds', 'minutes',
      'hours', 'bytes', 'kb', 'mb', 'gb', 'decimal', 'fraction', 'percentage',
    ],
  },
  /** The raw value, in place of the text. */
  value: { type: 'string' },
  /** Decimal places, 0 to 20. Each format has its own default. */
  decimals: { type: 'number', min: 0, max: 20, integer: true },
  /** ISO 4217 code. By default the currency that the text names, else USD. */
  currency: {
    type: 'string',
    parse: (code: unknown) => /^[A-Z]{3}$|^$/.exec(`${code as string}`.trim().toUpperCase())?.[0],
  },
  /** How the currency is shown: `symbol`, `narrowSymbol`, `code`, `name`, `none`, or your own text. */
  symbol: { type: 'string' },
  /** Style of a US phone number. */
  phoneFormat: { type: ['us', 'us-dash', 'us-dot', 'intl'], default: 'us' },
  /** Style of a date. By default `short`, or `custom` when there is a pattern. */
  dateFormat: { type: STYLES },
  /** Style of a time. By default `short`, or `custom` when there is a pattern. */
  timeFormat: { type: STYLES },
  /** Style of a duration. */
  durationFormat: { type: ['short', 'medium', 'long', 'compact', 'clock'], default: 'short' },
  /** File sizes in powers of 1024 (KiB, MiB). */
  binary: { type: 'boolean', default: false },
  /** Language tag. By default the nearest `lang`. */
  locale: { type: 'string' },
  /** IANA time zone in which instants are shown. By default the reader's. */
  timeZone: { type: 'string', parse: parseTimeZone },
  /** 12- or 24-hour clock. By default the locale's. */
  hourCycle: { type: ['h11', 'h12', 'h23', 'h24'] },
  /** Custom date pattern of `YYYY`, `YY`, `MM`, `DD`, `HH`, `mm`, `ss` and `[literal text]`. */
  pattern: { type: 'string' },
  /** Denominator of a fraction. By default the simplest that fits. */
  denominator: { type: 'number', min: 1, integer: true },
  /** Most characters that `truncate` shows, its suffix included. */
  length: { type: 'number', default: 50, min: 0, integer: true },
  /** What ends truncated text. */
  suffix: { type: 'string', default: '...' },
  /** Whether `ssn` and `creditcard` hide all but four digits. */
  mask: { type: 'boolean', default: true },
} as const;
