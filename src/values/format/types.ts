export interface FormatOptions {
  locale?: string;
  /** What the input is measured in, such as `cents`, `unix`, `minutes` or `kb`. */
  type?: string;
  decimals?: number;
  currency?: string;
  symbol?: string;
  phoneFormat?: string;
  dateFormat?: string;
  timeFormat?: string;
  durationFormat?: string;
  binary?: boolean;
  timeZone?: string;
  hourCycle?: string;
  pattern?: string;
  denominator?: number;
  length?: number;
  suffix?: string;
  mask?: boolean;
}

/** Gets text that is trimmed and not empty. Returns undefined when it cannot read it. */
export type Formatter = (value: string, options: FormatOptions) => string | undefined;
